package org.ergobench.internal.painter;

/** The time that one brush has spent in each pixel. */
final class Canvas {
    /** Dabs this close, in pixels, merge into a smooth stroke. */
    private static final double SPACING = 0.7;

    private final int width;
    private final int height;
    private final double[] time;
    private long steps;

    Canvas(int width, int height) {
        this.width = width;
        this.height = height;
        this.time = new double[width * height];
    }

    /** Spreads one step's time along its stroke, which is given in the unit square. */
    void stroke(double fromX, double fromY, double toX, double toY) {
        double dx = (toX - fromX) * width;
        double dy = (toY - fromY) * height;
        int dabs = 1 + (int) (Math.sqrt(dx * dx + dy * dy) / SPACING);
        double share = 1.0 / dabs;
        for (int dab = 0; dab < dabs; dab++) {
            double along = (dab + 0.5) * share;
            dab(fromX * width + along * dx - 0.5, fromY * height + along * dy - 0.5, share);
        }
        steps++;
    }

    /** Returns the share of the time in each pixel, scaled to a mean intensity. It may pass 1. */
    Plane intensity(double mean) {
        double scale = steps == 0 ? 0 : mean * time.length / steps;
        return Plane.of(width, height, pixel -> scale * time[pixel]);
    }

    /** Shares a dab between the four nearest pixels. At an edge, the outer part stays on the canvas. */
    private void dab(double x, double y, double amount) {
        int column = (int) (x + 1) - 1;
        int row = (int) (y + 1) - 1;
        double right = x - column;
        double lower = y - row;
        int left = Math.max(0, column);
        int next = Math.min(width - 1, column + 1);
        int above = Math.max(0, row) * width;
        int below = Math.min(height - 1, row + 1) * width;
        time[above + left] += amount * (1 - right) * (1 - lower);
        time[above + next] += amount * right * (1 - lower);
        time[below + left] += amount * (1 - right) * lower;
        time[below + next] += amount * right * lower;
    }
}
