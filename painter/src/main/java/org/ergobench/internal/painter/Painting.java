package org.ergobench.internal.painter;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ergobench.core.RandomStream;

/** A painting in progress, with one brush for each colour. */
public final class Painting {
    private static final int STEPS_BETWEEN_REPORTS = 20_000;

    private final Style style;
    private final List<Brush> brushes;
    private int steps;

    public Painting(Picture original, Style style) {
        List<Plane> colours = style.colours().separate(original);
        this.style = style;
        this.brushes = IntStream.range(0, colours.size())
                .mapToObj(i -> new Brush(colours.get(i), style, RandomStream.of(style.seed(), "brush", i)))
                .toList();
    }

    /** Paints with all brushes at once, up to so many steps each. Where it pauses changes no stroke. */
    public void paintUntil(int total, LongConsumer onSteps) {
        int from = steps;
        ExecutorService threads = Executors.newFixedThreadPool(brushes.size());
        try {
            CompletableFuture.allOf(brushes.stream()
                            .map(brush -> CompletableFuture.runAsync(() -> paint(brush, from, total, onSteps), threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } finally {
            threads.shutdown();
        }
        steps = Math.max(steps, total);
    }

    /** Returns the steps of all brushes together. */
    public long work() {
        return (long) style.steps() * brushes.size();
    }

    /** Returns the picture so far. */
    public Picture picture() {
        return style.colours().superpose(planes(1)).quantized();
    }

    /** Returns the picture so far and then each colour alone, no longer on a side than this. */
    List<Picture> panels(int longerSide) {
        List<Plane> planes = planes(Math.min(1, (double) longerSide / Math.max(style.width(), style.height())));
        return Stream.concat(
                        Stream.of(style.colours().superpose(planes)),
                        IntStream.range(0, planes.size())
                                .mapToObj(i -> style.colours().alone(i, planes.get(i))))
                .toList();
    }

    Style style() {
        return style;
    }

    int steps() {
        return steps;
    }

    List<Brush> brushes() {
        return brushes;
    }

    private List<Plane> planes(double scale) {
        IntUnaryOperator scaled = side -> (int) Math.max(1, Math.round(scale * side));
        return brushes.stream()
                .map(brush -> brush.painted(scaled.applyAsInt(style.width()), scaled.applyAsInt(style.height())))
                .toList();
    }

    private static void paint(Brush brush, int from, int to, LongConsumer onSteps) {
        for (int done = from; done < to; ) {
            int count = Math.min(STEPS_BETWEEN_REPORTS, to - done);
            done += count;
            brush.paintUntil(done);
            onSteps.accept(count);
        }
    }
}
