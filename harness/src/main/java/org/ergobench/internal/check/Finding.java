package org.ergobench.internal.check;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ergobench.internal.work.Failures;

/** The outcome of one check. */
public record Finding(String subject, Verdict verdict, String detail) {
    /** How a check ended. */
    public enum Verdict {
        OK,
        SKIPPED,
        WARNING,
        FAILED
    }

    static Finding of(String subject, Verdict verdict, String format, Object... arguments) {
        return new Finding(subject, verdict, String.format(Locale.ROOT, format, arguments));
    }

    /** Runs a check, which fails if the target throws. */
    static Finding guarded(String subject, Supplier<Finding> check) {
        return Failures.attempt(check, failure -> new Finding(subject, Verdict.FAILED, Failures.reason(failure)));
    }

    public boolean failed() {
        return verdict == Verdict.FAILED;
    }

    /** Writes the first few coordinates of a position. */
    static String at(double[] position) {
        return Arrays.stream(position)
                .limit(4)
                .mapToObj(x -> String.format(Locale.ROOT, "%.4g", x))
                .collect(Collectors.joining(", ", "(", position.length > 4 ? ", ...)" : ")"));
    }
}
