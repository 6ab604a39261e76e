package org.ergobench.internal.stan;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ergobench.core.InputException;
import org.ergobench.internal.text.Json;
import org.ergobench.internal.text.UserFiles;

/**
 * The files of one posterior in a copy of posteriordb.
 *
 * @param infoFiles the files that said where its program and its data are
 * @param reference its reference draws or, failing those, its reference moments, if it has any
 */
record Posterior(String name, Path program, Path data, List<Path> infoFiles, List<Path> reference) {
    private static final int MAX_LENGTH = 1_000_000;

    static Posterior read(Path file) {
        JsonNode entry = json(file);
        if (!entry.path("model_name").isTextual() || !entry.path("data_name").isTextual()) {
            throw new InputException(file + " is not a posterior of posteriordb, since it has no model_name and"
                    + " data_name; to use it as data, give the program to --target and this file to --data");
        }
        Path database = file.resolve("../..").normalize();
        String model = entry.path("model_name").asText();
        String data = entry.path("data_name").asText();
        Path modelInfo = database.resolve("models/info/" + model + ".info.json");
        Path dataInfo = database.resolve("data/info/" + data + ".info.json");
        String program =
                info(modelInfo).at("/model_implementations/stan/model_code").asText("models/stan/" + model + ".stan");
        String dataFile = info(dataInfo).path("data_file").asText("data/data/" + data + ".json");
        return new Posterior(
                entry.path("name").asText(data + "-" + model),
                database.resolve(program),
                zippedOrNot(database.resolve(dataFile)),
                Stream.of(modelInfo, dataInfo).filter(Files::exists).toList(),
                reference(database.resolve("reference_posteriors"), entry.path("reference_posterior_name")));
    }

    private static List<Path> reference(Path folder, JsonNode name) {
        if (!name.isTextual()) {
            return List.of();
        }
        Path draws = zippedOrNot(folder.resolve("draws/draws/" + name.asText() + ".json"));
        List<Path> moments = Stream.of("mean_value", "mean_squared_value")
                .map(kind -> zippedOrNot(
                        folder.resolve("summary_statistics/" + kind + "/" + kind + "/" + name.asText() + ".json")))
                .toList();
        return Files.exists(draws) ? List.of(draws) : moments.stream().allMatch(Files::exists) ? moments : List.of();
    }

    private static Path zippedOrNot(Path file) {
        return Files.exists(file) ? file : Path.of(file + ".zip");
    }

    private static JsonNode info(Path file) {
        return Files.exists(file) ? json(file) : new ObjectMapper().missingNode();
    }

    private static JsonNode json(Path file) {
        try {
            return new ObjectMapper().readTree(UserFiles.read(file, MAX_LENGTH));
        } catch (JsonProcessingException e) {
            throw Json.invalid(file, e);
        }
    }
}
