package org.ergobench.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.ergobench.core.InputException;

/** Reads the text of a result file, even after an editor has added a byte-order mark or changed its line ends. */
final class TextFile {
    private TextFile() {}

    static String read(Path file) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            byte[] bytes = in.readAllBytes();
            int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
            Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
        } catch (NoSuchFileException e) {
            throw new InputException(file + " does not exist; name a folder or a file that 'ergobench run' wrote");
        } catch (CharacterCodingException e) {
            throw damaged(file, "it is neither UTF-8 nor UTF-16");
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + e.getMessage());
        }
    }

    static InputException damaged(Path file, String cause) {
        return new InputException(file + " is not as a run wrote it: " + cause + "; restore it, or repeat the run");
    }
}
