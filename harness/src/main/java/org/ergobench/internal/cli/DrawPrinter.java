package org.ergobench.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.ergobench.core.Target;
import org.ergobench.internal.results.Csv;
import org.ergobench.internal.trial.DrawSink;

/** Streams draws as CSV, with enough digits to read each number back exactly. */
final class DrawPrinter {
    private static final int FLUSH_LENGTH = 1 << 15;

    private final Target target;
    private final Writer out;
    private final int thin;
    private final double[] quantities;
    private final StringBuilder pending = new StringBuilder();
    private long kept;

    DrawPrinter(Target target, Writer out, int thin) {
        this.target = target;
        this.out = out;
        this.thin = thin;
        this.quantities = new double[target.quantityNames().size()];
    }

    void header() {
        pending.append("trial");
        target.quantityNames().forEach(name -> pending.append(',').append(Csv.textCell(name)));
        pending.append('\n');
    }

    DrawSink forTrial(int number) {
        return (draw, position) -> {
            kept++;
            if (draw % thin == 0) {
                print(number, position);
            }
        };
    }

    /** Returns the number of draws that the sampler did not drop, printed or not. */
    long kept() {
        return kept;
    }

    void flush() {
        try {
            out.append(pending).flush();
            pending.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the draws", e);
        }
    }

    private void print(int trial, double[] position) {
        target.quantities(position, quantities);
        pending.append(trial);
        for (double value : quantities) {
            pending.append(',').append(value);
        }
        pending.append('\n');
        if (pending.length() > FLUSH_LENGTH) {
            flush();
        }
    }
}
