package org.ergobench.internal.plan;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.ergobench.core.InputException;
import org.ergobench.internal.text.UserFiles;

/**
 * A user's file that a plan depends on.
 *
 * @param given the path as the user wrote it
 * @param absolute where it was, so that the run can be repeated from another folder
 */
public record InputFile(Role role, String given, String absolute, String sha256) {
    /** What a file is to its target or sampler. */
    public enum Role {
        /** The file that was named as the target or sampler. */
        MAIN,
        DATA,
        /** A file that the main one led to. */
        PART,
        TRUTH,
        /** A truth that came with the main file. */
        OWN_TRUTH,
        DRAWS
    }

    static InputFile of(Role role, Path file) {
        return new InputFile(
                role, file.toString(), file.toAbsolutePath().normalize().toString(), digest(file));
    }

    /** Returns the path as given if the same file is still there, and otherwise the absolute one. */
    public Path path() {
        Path near = Path.of(given);
        return near.toAbsolutePath().normalize().toString().equals(absolute) || !Files.exists(Path.of(absolute))
                ? near
                : Path.of(absolute);
    }

    void requireUnchanged() {
        if (!digest(path()).equals(sha256)) {
            throw new InputException(path() + " has changed since the run began; restore it, or start a new run");
        }
    }

    private static String digest(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file + " is a folder or a pipe; name a file");
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw UserFiles.unreadable(file.toString(), e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
