package org.ergobench.internal.stan;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ergobench.core.Target;
import org.ergobench.core.TargetLoader;
import org.ergobench.internal.text.UserFiles;

/** Reads Stan programs, and the posteriors of a copy of posteriordb. */
public final class StanLoader implements TargetLoader {
    /** The most characters in a program. */
    static final int MAX_PROGRAM_LENGTH = 1_000_000;

    @Override
    public List<String> endings() {
        return List.of(".stan", ".json");
    }

    @Override
    public boolean takesData(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".stan");
    }

    @Override
    public Loaded load(Path file, Optional<Path> data) {
        if (!takesData(file)) {
            Posterior posterior = Posterior.read(file);
            return new Loaded(
                    target(posterior.program(), Optional.of(posterior.data())),
                    "The posterior " + posterior.name() + " of posteriordb.",
                    Stream.concat(
                                    Stream.of(file, posterior.program(), posterior.data()),
                                    posterior.infoFiles().stream())
                            .toList(),
                    posterior.reference());
        }
        String description = "A Stan program"
                + data.map(path -> ", with the data in " + path).orElse("") + ".";
        return new Loaded(
                target(file, data),
                description,
                Stream.concat(Stream.of(file), data.stream()).toList(),
                List.of());
    }

    private static Target target(Path file, Optional<Path> data) {
        String text = UserFiles.read(file, MAX_PROGRAM_LENGTH);
        return StanTarget.of(
                file.toString(), text, () -> data.map(JsonData::read).orElseGet(JsonData::none));
    }
}
