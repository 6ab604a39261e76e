package org.ergobench.internal.painter;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;

/** The paper's figure: at each of several times, the superposition beside its colours. */
public final class Snapshots implements Output {
    private static final int PANEL = 400;
    private static final int GAP = 8;
    private static final int LABEL = 24;

    private final Map<Integer, List<BufferedImage>> rows = new TreeMap<>();

    @Override
    public NavigableSet<Integer> pauses(int steps) {
        return Output.spread(4, 1e-3, steps);
    }

    @Override
    public void observe(Painting painting) {
        rows.put(
                painting.steps(),
                painting.panels(PANEL).stream().map(Picture::toImage).toList());
    }

    @Override
    public void write(Painting finished, OutputStream out) throws IOException {
        List<BufferedImage> first = rows.values().iterator().next();
        int across = Math.max(PANEL / 2, first.get(0).getWidth()) + GAP;
        int down = first.get(0).getHeight() + LABEL + GAP;
        BufferedImage figure =
                new BufferedImage(GAP + first.size() * across, rows.size() * down + GAP, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = figure.createGraphics();
        canvas.setBackground(new Color(0xF0F0F0));
        canvas.clearRect(0, 0, figure.getWidth(), figure.getHeight());
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        canvas.setColor(Color.BLACK);
        int top = GAP;
        for (Map.Entry<Integer, List<BufferedImage>> row : rows.entrySet()) {
            for (int column = 0; column < first.size(); column++) {
                String label = column == 0
                        ? String.format(Locale.ROOT, "%,d steps", row.getKey())
                        : finished.style().colours().names.get(column - 1);
                canvas.drawImage(row.getValue().get(column), GAP + column * across, top + LABEL, null);
                label(canvas, label, GAP + column * across, top + LABEL - 7);
            }
            top += down;
        }
        canvas.dispose();
        Output.png(figure, out);
    }

    private static void label(Graphics2D canvas, String text, int x, int y) throws IOException {
        try {
            canvas.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 16));
            canvas.drawString(text, x, y);
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            throw new IOException(
                    "Java finds no fonts for its labels; install fontconfig and fonts-dejavu-core", noFonts);
        }
    }
}
