package org.ergobench.internal.painter;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A picture as its red, green and blue planes, in sRGB values as they are stored. */
public record Picture(List<Plane> planes) {
    private static final int LEVELS = 255;

    public int width() {
        return planes.get(0).width();
    }

    public int height() {
        return planes.get(0).height();
    }

    /** Returns the width and the height that keep its shape when its longer side has so many pixels. */
    public int[] sizeFor(int longerSide) {
        double scale = (double) longerSide / Math.max(width(), height());
        return new int[] {
            (int) Math.max(1, Math.round(scale * width())), (int) Math.max(1, Math.round(scale * height()))
        };
    }

    /** Returns the picture, averaged down if its longer side is longer than this. */
    Picture within(int longerSide) {
        int[] size = sizeFor(Math.min(longerSide, Math.max(width(), height())));
        return resized(size[0], size[1]);
    }

    Picture resized(int width, int height) {
        return new Picture(
                planes.stream().map(plane -> plane.resized(width, height)).toList());
    }

    /** Returns the luma of Rec. 709. */
    Plane brightness() {
        return Plane.of(width(), height(), i -> 0.2126 * at(0, i) + 0.7152 * at(1, i) + 0.0722 * at(2, i));
    }

    /** Returns the peak signal-to-noise ratio to another picture, in decibels, with both averaged to a size. */
    public double psnr(Picture other, int width, int height) {
        Picture a = resized(width, height);
        Picture b = other.resized(width, height);
        double meanSquare = IntStream.range(0, 3 * width * height)
                .mapToDouble(i -> Math.pow(a.at(i % 3, i / 3) - b.at(i % 3, i / 3), 2))
                .average()
                .orElseThrow();
        return -10 * Math.log10(meanSquare);
    }

    /** Returns the picture as a file will hold it, in whole levels from black to white. */
    Picture quantized() {
        return new Picture(planes.stream()
                .map(plane -> Plane.of(width(), height(), i -> (double) level(plane.values()[i]) / LEVELS))
                .toList());
    }

    BufferedImage toImage() {
        BufferedImage image = new BufferedImage(width(), height(), BufferedImage.TYPE_INT_RGB);
        int[] pixels = new int[width() * height()];
        Arrays.setAll(pixels, i -> level(at(0, i)) << 16 | level(at(1, i)) << 8 | level(at(2, i)));
        image.getRaster().setDataElements(0, 0, width(), height(), pixels);
        return image;
    }

    double at(int colour, int pixel) {
        return planes.get(colour).values()[pixel];
    }

    private static int level(double value) {
        return (int) Math.round(LEVELS * Math.min(1, Math.max(0, value)));
    }
}
