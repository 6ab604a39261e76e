package org.ergobench.internal.painter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.ergobench.core.InputException;
import org.ergobench.core.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixtures were made with ImageMagick. Each that can be read is 32 x 32, with one colour above another. */
class PictureReaderTest {
    @TempDir
    Path folder;

    private static Path fixture(String name) {
        return Path.of("src/test/resources", name);
    }

    private static double[] colourAt(Picture picture, int x, int y) {
        return IntStream.range(0, 3)
                .mapToDouble(colour -> 255 * picture.at(colour, y * picture.width() + x))
                .toArray();
    }

    private static double[] levels(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({
        "progressive.jpg, 200 40 40, 40 40 200", "cmyk.jpg, 200 40 40, 40 40 200", "deep.png, 200 40 40, 40 40 200",
        "palette.png, 200 40 40, 40 40 200", "interlaced.png, 200 40 40, 40 40 200", "grey.png, 200 200 200, 40 40 40",
        "grey-deep.png, 200 200 200, 40 40 40", "grey.jpg, 200 200 200, 40 40 40",
                "transparent.png, 255 255 255, 127 127 227",
        "grey-transparent.png, 255 255 255, 40 40 40"
    })
    void eachKindOfFileShowsItsColours(String name, String above, String below) {
        Picture picture = PictureReader.read(fixture(name));

        assertThat(colourAt(picture, 5, 3)).containsExactly(levels(above), within(3.0));
        assertThat(colourAt(picture, 5, 28)).containsExactly(levels(below), within(3.0));
    }

    /** The stored picture is 32 x 16 with a white top left corner, which each orientation shows somewhere else. */
    @ParameterizedTest
    @CsvSource({
        "1, 32, 2, 2",
        "2, 32, 29, 2",
        "3, 32, 29, 13",
        "4, 32, 2, 13",
        "5, 16, 2, 2",
        "6, 16, 13, 2",
        "7, 16, 13, 29",
        "8, 16, 2, 29",
        "9, 32, 2, 2"
    })
    void exifOrientationIsApplied(int orientation, int width, int x, int y) throws IOException {
        BufferedImage image = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 64).forEach(i -> image.setRGB(i % 8, i / 8, 0xFFFFFF));
        byte[] jpeg = encoded(image, "jpeg");
        ByteBuffer file = ByteBuffer.allocate(jpeg.length + 36)
                .put(jpeg, 0, 2)
                .putInt(0xFFE10022)
                .put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII));
        file.putInt(8)
                .putShort((short) 1)
                .putInt(0x01120003)
                .putInt(1)
                .putInt(orientation << 16)
                .putInt(0)
                .put(jpeg, 2, jpeg.length - 2);

        Picture picture = PictureReader.read(Files.write(folder.resolve("p.jpg"), file.array()));

        assertThat(picture.width()).isEqualTo(width);
        assertThat(colourAt(picture, x, y)[0]).isGreaterThan(240);
    }

    @Test
    void aHugePictureIsSubsampledAsItIsRead() throws IOException {
        Path file = Files.write(
                folder.resolve("p.png"), encoded(new BufferedImage(8660, 5774, BufferedImage.TYPE_BYTE_BINARY), "png"));

        assertThat(PictureReader.read(file).width()).isEqualTo(2887);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
    void aFileCutShortIsRefusedAndNotFilledIn(String format) throws IOException {
        BufferedImage noise = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        RandomStream random = RandomStream.of(1, "test", 0);
        IntStream.range(0, 64 * 64).forEach(i -> noise.setRGB(i % 64, i / 64, random.nextInt()));
        byte[] whole = encoded(noise, format);

        for (int length : new int[] {20, whole.length / 2, whole.length * 9 / 10}) {
            Path file = Files.write(folder.resolve("p"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> PictureReader.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void whatIsNoPictureOrDeclaresAnAbsurdSizeIsRefused() throws IOException {
        ByteBuffer png = ByteBuffer.wrap(Files.readAllBytes(fixture("grey.png")))
                .putInt(16, 60_000)
                .putInt(20, 60_000);
        CRC32 checksum = new CRC32();
        checksum.update(png.array(), 12, 17);
        Path absurd = Files.write(
                folder.resolve("a.png"),
                png.putInt(29, (int) checksum.getValue()).array());

        assertThatThrownBy(() -> PictureReader.read(absurd)).hasMessageContaining("declares 60000 x 60000 pixels");
        assertThatThrownBy(() -> PictureReader.read(Files.writeString(folder.resolve("b.png"), "hello")))
                .hasMessageContaining("is not a picture");
        assertThatThrownBy(() -> PictureReader.read(Files.writeString(folder.resolve("c.png"), "")))
                .hasMessageContaining("is not a picture");
    }

    @Test
    void aSoundFileOfAKindThatJavaCannotDecodeIsNotCalledDamaged() {
        assertThatThrownBy(() -> PictureReader.read(fixture("predicted.tif"))).hasMessageEndingWith("save it as PNG");
    }
}
