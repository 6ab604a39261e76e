package org.ergobench.internal.painter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaintingTest {
    private static final int STEPS = 100_000;

    /** Red rises to the right, green is a disc near the top, and there is no blue. */
    private static Picture scene(int width, int height) {
        return new Picture(List.of(
                Plane.of(width, height, i -> 0.1 + 0.5 * (i % width) / width),
                Plane.of(
                        width,
                        height,
                        i -> Math.hypot((i % width + 0.5) / width - 0.4, (i / width + 0.5) / height - 0.3) < 0.25
                                ? 0.6
                                : 0.1),
                Plane.blank(width, height)));
    }

    private static Painting begin(Picture original, Colours colours, int steps, long seed) {
        return new Painting(
                original, new Style(colours, steps, 24, 0.001, 10, 0, original.width(), original.height(), seed, true));
    }

    private static Painting paint(Picture original, Colours colours, int steps, long seed) {
        Painting painting = begin(original, colours, steps, seed);
        painting.paintUntil(steps, count -> {});
        return painting;
    }

    private static byte[] bytes(Output output, Painting painting) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        output.write(painting, out);
        return out.toByteArray();
    }

    @Test
    void differentSeedsGiveDifferentStrokesAndTheSamePicture() {
        Picture original = scene(320, 200);
        Picture first = paint(original, Colours.RGB, STEPS, 1).picture();
        Picture second = paint(original, Colours.RGB, STEPS, 2).picture();

        assertThat(first.psnr(second, 320, 200)).as("strokes").isLessThan(25);
        assertThat(first.psnr(second, 16, 10)).as("picture").isGreaterThan(40);
        assertThat(first.psnr(original, 16, 10)).isGreaterThan(36);
        assertThat(first.planes().get(2).values()).containsOnly(0);
    }

    @Test
    void eachColourKeepsItsTotalAndPausesChangeNoStroke() {
        Picture original = scene(60, 40);
        Painting paused = begin(original, Colours.RGB, 5000, 1);
        paused.paintUntil(777, count -> {});
        paused.paintUntil(5000, count -> {});

        assertThat(paused.brushes().get(0).painted(60, 40).blurred(2).mean())
                .isCloseTo(original.planes().get(0).mean(), within(1e-6));
        assertThat(paused.brushes().get(0).path())
                .isEqualTo(
                        paint(original, Colours.RGB, 5000, 1).brushes().get(0).path());
    }

    @Test
    void inksGiveThePictureToo() {
        Picture original = scene(48, 30);

        assertThat(Colours.CMYK.superpose(Colours.CMYK.separate(original)).psnr(original, 48, 30))
                .isGreaterThan(100);
        assertThat(paint(original, Colours.CMYK, STEPS, 1).picture().psnr(original, 8, 5))
                .isGreaterThan(30);
    }

    @ParameterizedTest
    @CsvSource({"1, 200", "200, 1", "1, 1"})
    void aPictureOnePixelWideIsPainted(int width, int height) {
        Picture original = scene(width, height);

        assertThat(paint(original, Colours.RGB, STEPS, 1)
                        .picture()
                        .psnr(original, Math.min(10, width), Math.min(10, height)))
                .isGreaterThan(30);
    }

    @Test
    void blackStaysBlack() {
        Picture black = new Picture(Collections.nCopies(3, Plane.blank(9, 5)));

        assertThat(paint(black, Colours.RGB, 10, 1).picture().psnr(black, 9, 5)).isInfinite();
    }

    @Test
    void thePathsHoldEveryStepOfEachColourThatIsPresent() throws Exception {
        Painting painting = paint(scene(200, 200), Colours.RGB, 1200, 1);

        List<String[]> rows = new String(bytes(Paths.CSV, painting), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes(Paths.SVG, painting)));

        assertThat(rows).hasSize(2 * 1201);
        assertThat(Math.hypot(
                        Double.parseDouble(rows.get(1)[2]) - Double.parseDouble(rows.get(0)[2]),
                        Double.parseDouble(rows.get(1)[3]) - Double.parseDouble(rows.get(0)[3])))
                .isCloseTo(0.01 * 200, within(0.02));
        assertThat(svg.getElementsByTagName("g").getLength()).isEqualTo(3);
        assertThat(svg.getElementsByTagName("polyline")
                        .item(2)
                        .getAttributes()
                        .getNamedItem("points")
                        .getNodeValue())
                .endsWith(rows.get(1200)[2] + "," + rows.get(1200)[3]);
    }

    @Test
    void theAnimationEndsOnThePainting() throws IOException {
        Animation animation = new Animation();
        Painting painting = begin(scene(40, 30), Colours.RGB, STEPS, 1);
        for (int pause : animation.pauses(STEPS)) {
            painting.paintUntil(pause, count -> {});
            animation.observe(painting);
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(bytes(animation, painting))));

        assertThat(reader.getNumImages(true)).isEqualTo(40);
        assertThat((double) new Color(reader.read(39).getRGB(16, 9)).getGreen())
                .isCloseTo(255 * painting.picture().at(1, 9 * 40 + 16), within(8.0));
    }
}
