package org.ergobench.internal.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ergobench.core.InputException;
import org.ergobench.internal.plan.Plan;

/**
 * {@code run.json}.
 *
 * @param complete false from the start of a run until its tables are written
 * @param executors the hardware and JVMs on which a cluster ran trials; the file of a local run leaves it out
 * @param kernel the kernels that samplers noted, or "none"
 */
public record RunRecord(
        int formatVersion,
        boolean complete,
        String started,
        Environment environment,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> executors,
        String kernel,
        Plan plan,
        List<TargetFacts> targetFacts) {
    public static final String FILE = "run.json";
    public static final String NO_KERNEL = "none";
    /** Adding a file, a column or a field needs a new version, and a way to read folders that lack it. */
    public static final int FORMAT_VERSION = 2;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();

    /**
     * What a report says of a target.
     *
     * @param axes the names of the one or two coordinates in {@code density.csv.gz} and {@code draws.csv.gz}
     * @param truth where the truth comes from, in words
     */
    public record TargetFacts(
            String label,
            String description,
            int dimension,
            String firstQuantity,
            List<String> axes,
            String truth,
            Floor floor,
            List<String> notes) {}

    /** Returns the record of a run that is about to start. */
    public static RunRecord starting(Plan plan) {
        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        return new RunRecord(FORMAT_VERSION, false, now, Environment.current(), List.of(), NO_KERNEL, plan, List.of());
    }

    /** Returns the record of this run, finished with a plan that may differ in its threads. */
    public RunRecord finished(Plan finalPlan, List<TargetFacts> facts, List<Rows.Note> notes) {
        List<String> kernels = texts(notes, Rows.Note.KERNEL);
        return new RunRecord(
                FORMAT_VERSION,
                true,
                started,
                environment,
                texts(notes, Rows.Note.EXECUTOR),
                kernels.isEmpty() ? NO_KERNEL : String.join(", ", kernels),
                finalPlan,
                facts);
    }

    private static List<String> texts(List<Rows.Note> notes, String subject) {
        return notes.stream()
                .filter(note -> note.subject().equals(subject))
                .map(Rows.Note::text)
                .distinct()
                .toList();
    }

    /** Reads a {@code run.json}, given it or its folder. */
    public static RunRecord read(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve(FILE) : path;
        try {
            JsonNode tree = JSON.readTree(TextFile.read(file));
            int version = tree.path("format_version").asInt();
            if (version > FORMAT_VERSION) {
                throw new InputException(file + " has format " + version + ", and this Ergobench reads up to "
                        + FORMAT_VERSION + "; use a newer one");
            }
            if (version < 1) {
                throw TextFile.damaged(file, "it has no format_version");
            }
            supply(tree, "executors", List.of());
            return JSON.treeToValue(version == 1 ? fromFormat1(tree) : tree, RunRecord.class);
        } catch (JsonProcessingException e) {
            throw TextFile.damaged(file, explain(e));
        }
    }

    /** Format 1 knew no users' files and computed no truth. Its tables are those of format 2. */
    private static JsonNode fromFormat1(JsonNode run) {
        List<JsonNode> choices = new ArrayList<>(run.at("/plan/contestants").findValues("sampler"));
        run.at("/plan/targets").forEach(choices::add);
        choices.forEach(choice -> supply(choice, "files", List.of()));
        supply(run.at("/plan/effort"), "finds_truth", false);
        for (JsonNode facts : run.path("target_facts")) {
            supply(facts, "floor", Floor.NONE);
            supply(facts, "notes", List.of());
        }
        return run;
    }

    private static void supply(JsonNode node, String field, Object value) {
        if (node instanceof ObjectNode object) {
            object.putIfAbsent(field, JSON.valueToTree(value));
        }
    }

    private static String explain(JsonProcessingException e) {
        if (e.getCause() instanceof InputException refusal) {
            return String.valueOf(refusal.getMessage());
        }
        if (e instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
            return mapping.getPath().stream()
                    .map(step -> Objects.requireNonNullElse(step.getFieldName(), Integer.toString(step.getIndex())))
                    .collect(Collectors.joining(".", "the field ", " is missing, unknown or of the wrong type"));
        }
        return "it is not valid JSON"
                + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr());
    }

    /** Returns the bytes of the file. */
    public byte[] encode() {
        try {
            String text = JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this);
            return (text.replace("\r\n", "\n") + "\n").getBytes(StandardCharsets.UTF_8);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
