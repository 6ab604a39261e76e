package org.ergobench.internal.painter;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The picture emerging, as a GIF that loops. Its frames speed up, since most of the change comes early. */
public final class Animation implements Output {
    private static final int FRAMES = 40;
    private static final int SIDE = 480;
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    /** In hundredths of a second. */
    private static final int DELAY = 12;

    private static final int LAST_DELAY = 200;

    private final List<BufferedImage> frames = new ArrayList<>();

    @Override
    public NavigableSet<Integer> pauses(int steps) {
        return Output.spread(FRAMES, 2e-4, steps);
    }

    @Override
    public void observe(Painting painting) {
        frames.add(painting.panels(SIDE).get(0).toImage());
    }

    @Override
    public void write(Painting finished, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int i = 0; i < frames.size(); i++) {
                writer.writeToSequence(new IIOImage(frames.get(i), null, metadata(writer, i)), null);
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private IIOMetadata metadata(ImageWriter writer, int frame) throws IOException {
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        String delay = Integer.toString(frame == frames.size() - 1 ? LAST_DELAY : DELAY);
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        delay)));
        if (frame == 0) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frames.get(frame)), null);
        // Setting the tree, and not merging it, drops the fixed default palette, so that each frame gets its own.
        metadata.setFromTree(FORMAT, root);
        return metadata;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }
}
