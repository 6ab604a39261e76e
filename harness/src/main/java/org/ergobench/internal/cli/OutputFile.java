package org.ergobench.internal.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.ergobench.core.InputException;

/** A single file that a command writes, which appears whole or not at all. */
final class OutputFile {
    private OutputFile() {}

    /** What fills a file. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Returns whether two paths lead to one file, through any links, or would once it is written. */
    static boolean isSame(Path a, Path b) {
        try {
            Path first = resolved(a);
            Path second = resolved(b);
            return first.equals(second)
                    || (Files.exists(first) && Files.exists(second) && Files.isSameFile(first, second));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot tell where " + a + " leads", e);
        }
    }

    /** Follows the links in a path as far as it exists, one name at a time, since ".." may lead back into that part. */
    private static Path resolved(Path path) throws IOException {
        Path resolved = Objects.requireNonNull(path.toAbsolutePath().getRoot());
        for (Path name : path.toAbsolutePath()) {
            Path next = resolved.resolve(name).normalize();
            resolved = Files.exists(next) ? next.toRealPath() : next;
        }
        return resolved;
    }

    /** Makes the file's folder, and refuses before any work is done if the file could not be written. */
    static void prepare(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; name a file");
        }
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Files.delete(Files.createFile(draft(file)));
        } catch (IOException e) {
            throw new InputException("cannot write " + file + ", since its folder cannot be made or written to");
        }
    }

    static void write(Path file, Content content) {
        Path draft = draft(file);
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            draft.toFile().deleteOnExit();
            throw new UncheckedIOException("cannot write " + file, e);
        }
    }

    private static Path draft(Path file) {
        return file.resolveSibling(".ergobench-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
    }
}
