package org.ergobench.internal.painter;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ergobench.core.InputException;
import org.ergobench.core.TargetLoader;

/** Makes a target of a picture's brightness. */
public final class PictureLoader implements TargetLoader {
    /** A larger picture is averaged down to this many pixels on its longer side. */
    private static final int MAX_SIDE = 256;

    @Override
    public List<String> endings() {
        return List.of(".png", ".jpg", ".jpeg", ".gif", ".bmp", ".tif", ".tiff");
    }

    @Override
    public Loaded load(Path file, Optional<Path> data) {
        Plane brightness = PictureReader.read(file).within(MAX_SIDE).brightness();
        if (!(brightness.mean() > 0)) {
            throw new InputException(file + " is all black, so it has no brightness to sample");
        }
        String description =
                "The brightness of a picture, at " + brightness.width() + " x " + brightness.height() + " pixels.";
        return new Loaded(new PictureTarget(brightness), description, List.of(file), List.of());
    }
}
