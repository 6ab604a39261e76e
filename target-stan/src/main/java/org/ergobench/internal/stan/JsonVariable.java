package org.ergobench.internal.stan;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ergobench.internal.stan.algebra.Fault;
import org.ergobench.internal.stan.algebra.Real;
import org.ergobench.internal.stan.library.Type;
import org.ergobench.internal.stan.run.Extent;
import org.ergobench.internal.text.Json;

/** One member of a data file: a rectangular array of numbers, or what keeps it from being one. */
final class JsonVariable {
    private final List<Integer> sizes = new ArrayList<>();
    private final long maxCount;
    private double[] numbers = new double[1];
    private int count;
    private int rank = -1;
    private String flaw = "";

    /** Reads the next value, or as much of it as shows that it has more than so many numbers. */
    JsonVariable(JsonParser parser, long maxCount) throws IOException {
        this.maxCount = maxCount;
        parser.nextToken();
        read(parser, 0);
    }

    int count() {
        return count;
    }

    /** Returns the numbers, last index fastest, if they fit a declaration. */
    double[] numbers(String label, Extent declared) {
        if (!flaw.isEmpty()) {
            throw Fault.error(label + " " + flaw);
        }
        int[] found = sizes.stream().mapToInt(Integer::intValue).toArray();
        // R has no scalars, so its writers mix up a number and a list of one. An empty list has no inner sizes.
        boolean unmistakable = count <= 1 && count == declared.count();
        if (!unmistakable && !Arrays.equals(found, declared.sizes())) {
            throw Fault.error(label + " is " + Extent.describe(found) + ", but is declared "
                    + (declared.sizes().length == 0 ? "as " : "") + declared);
        }
        for (int i = 0; i < count && declared.type().base() == Type.Base.INT; i++) {
            if (numbers[i] != (int) numbers[i]) {
                throw Fault.error(label + " holds " + Real.of(numbers[i])
                        + ", but is declared as an int, which is a whole number of 32 bits");
            }
        }
        return numbers;
    }

    private void read(JsonParser parser, int depth) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            readNumber(parser, depth);
            return;
        }
        if (sizes.size() == depth) {
            sizes.add(-1);
        }
        int length = 0;
        for (; count <= maxCount && parser.nextToken() != JsonToken.END_ARRAY; length++) {
            read(parser, depth + 1);
        }
        int earlier = sizes.set(depth, length);
        if ((earlier >= 0 && earlier != length) || (rank >= 0 && depth >= rank)) {
            note(parser, "has rows of different lengths");
        }
    }

    private void readNumber(JsonParser parser, int depth) throws IOException {
        if (rank >= 0 ? rank != depth : sizes.size() != depth) {
            note(parser, "mixes numbers and lists");
        }
        rank = depth;
        OptionalDouble number = Json.number(parser);
        if (number.isEmpty()) {
            boolean missing = parser.currentToken() == JsonToken.VALUE_NULL
                    || parser.getText().equals("NA");
            note(
                    parser,
                    missing ? "has a missing value" : "holds " + Json.describe(parser) + ", which is not a number");
            parser.skipChildren();
        }
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * count);
        }
        numbers[count++] = number.orElse(Double.NaN);
    }

    private void note(JsonParser parser, String what) {
        if (flaw.isEmpty()) {
            flaw = what + ", at line " + parser.currentLocation().getLineNr();
        }
    }
}
