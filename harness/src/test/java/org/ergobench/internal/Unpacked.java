package org.ergobench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The package, unpacked once under a path with spaces, and a relative link to its launcher. */
final class Unpacked {
    static final String NAME = "ergobench-" + System.getProperty("ergobench.version");
    static final Path HOME;
    static final Path LAUNCHER;

    static {
        try {
            Path root = Files.createTempDirectory("my programs");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(root.toFile())));
            Bench.Outcome tar = new Shell(root)
                    .run(
                            "tar",
                            "-xzf",
                            Path.of("target", NAME + ".tar.gz").toAbsolutePath().toString());
            assertThat(tar.status()).as(tar.err()).isZero();
            HOME = root.resolve(NAME);
            LAUNCHER = Files.createSymbolicLink(
                    Files.createDirectory(root.resolve("my bin")).resolve("eb"),
                    Path.of("..", NAME, "bin", "ergobench"));
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private Unpacked() {}

    private static void remove(File file) {
        Stream.ofNullable(file.listFiles()).flatMap(Stream::of).forEach(Unpacked::remove);
        file.delete();
    }
}
