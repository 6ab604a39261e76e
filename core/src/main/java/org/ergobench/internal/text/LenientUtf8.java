package org.ergobench.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Reads UTF-8, and takes each byte that is not part of it as Windows-1252. */
final class LenientUtf8 extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final Charset FALLBACK = Charset.forName("windows-1252");

    private final InputStream in;
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();

    LenientUtf8(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (!refill()) {
                return -1;
            }
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    /** No byte becomes more than one character, so the characters always fit. */
    @SuppressWarnings("ByteBufferBackingArray") // The buffer was allocated here, with no offset.
    private boolean refill() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        chars.clear();
        while (decoder.decode(bytes, chars, count < 0).isError()) {
            chars.put(new String(new byte[] {bytes.get()}, FALLBACK));
        }
        return chars.flip().hasRemaining() || count >= 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
