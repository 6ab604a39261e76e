package org.ergobench.internal.stan;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.ergobench.core.InputException;
import org.ergobench.internal.stan.algebra.Fault;
import org.ergobench.internal.stan.algebra.Matrix;
import org.ergobench.internal.stan.algebra.Real;
import org.ergobench.internal.stan.algebra.Value;
import org.ergobench.internal.stan.algebra.Values;
import org.ergobench.internal.stan.run.Extent;
import org.ergobench.internal.stan.run.Model;
import org.ergobench.internal.text.Json;
import org.ergobench.internal.text.UserFiles;

/** The data of a program, in CmdStan's JSON format. A variable is judged only if the program declares it. */
final class JsonData implements Model.Source {
    private final String file;
    private final Map<String, JsonVariable> variables;

    private JsonData(String file, Map<String, JsonVariable> variables) {
        this.file = file;
        this.variables = variables;
    }

    static JsonData none() {
        return new JsonData("", Map.of());
    }

    static JsonData read(Path file) {
        try (JsonParser parser = Json.parser(UserFiles.open(file))) {
            return read(file.toString(), parser);
        } catch (JsonProcessingException e) {
            boolean dump = file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(r|rdump|dump)");
            throw dump
                    ? new InputException(file + ": R dump files are not supported; save the data as JSON")
                    : Json.invalid(file, e);
        } catch (IOException e) {
            throw UserFiles.unreadable(file.toString(), e);
        }
    }

    static JsonData read(String file, JsonParser parser) throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new InputException(
                    file + " must hold one JSON object, with a member for each variable of the data block");
        }
        Map<String, JsonVariable> variables = new HashMap<>();
        long numbers = 0;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonVariable variable = new JsonVariable(parser, Values.MAX_SIZE - numbers);
            numbers += variable.count();
            if (numbers > Values.MAX_SIZE) {
                throw new InputException(file + " holds more than " + Values.MAX_SIZE + " numbers, which is the limit");
            }
            if (variables.put(name, variable) != null) {
                throw new InputException(file + " gives " + name + " twice; keep one");
            }
        }
        if (parser.nextToken() != null) {
            throw new InputException(
                    file + ", line " + parser.currentLocation().getLineNr() + ": there is more after the JSON object");
        }
        return new JsonData(file, variables);
    }

    @Override
    public Value read(String name, Extent extent) {
        JsonVariable variable = variables.get(name);
        if (variable == null && extent.count() > 0) {
            String near = variables.keySet().stream()
                    .filter(key -> key.strip().equalsIgnoreCase(name))
                    .findFirst()
                    .map(key -> ", but has '" + key + "'")
                    .orElse("");
            throw Fault.error(
                    file.isEmpty()
                            ? "the program needs " + name + "; give its data with --data FILE"
                            : file + " has no variable " + name + near);
        }
        double[] numbers = variable == null ? new double[0] : variable.numbers(name + " in " + file, extent);
        int rows = extent.rows();
        int columns = extent.columns();
        int[] next = {0};
        return extent.build(() -> {
            int first = next[0];
            next[0] += rows * columns;
            if (extent.type().base().rank() == 0) {
                return Real.datum(numbers[first]);
            }
            // JSON lists a matrix row by row.
            double[] cells = new double[rows * columns];
            Arrays.setAll(cells, i -> numbers[first + i % rows * columns + i / rows]);
            return Matrix.ofData(rows, columns, cells);
        });
    }
}
