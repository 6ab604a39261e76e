package org.ergobench.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ergobench.internal.results.ResultFolder;
import org.ergobench.internal.results.ResultTable;
import org.ergobench.internal.results.Tables;
import org.ergobench.internal.truth.KnownTruth;

/**
 * Saves each trial as it finishes, so that a killed run can be resumed. A finished pair replaces its trials, and the
 * finished run removes all. These files are private to one version, and no part of the result format.
 */
final class Journal {
    private static final String PREFIX = "unfinished-";

    private final ResultFolder folder;

    Journal(ResultFolder folder) {
        this.folder = folder;
    }

    Optional<FinishedTrial> trial(int pair, int number) {
        return load(trialName(pair, number), bytes -> Cbor.MAPPER.readValue(bytes, FinishedTrial.class));
    }

    void save(int pair, FinishedTrial trial) {
        save(trialName(pair, trial.number()), trial);
    }

    /** Returns the truth of a target from the journal, or else finds it and saves it. */
    KnownTruth truth(int target, Supplier<KnownTruth> find) {
        String name = PREFIX + "truth-" + target + ".cbor";
        return load(name, bytes -> Cbor.MAPPER.readValue(bytes, KnownTruth.class))
                .orElseGet(() -> {
                    KnownTruth truth = find.get();
                    save(name, truth);
                    return truth;
                });
    }

    /** Returns the rows of a pair from the journal, or else makes them and saves them. */
    Tables pair(int pair, Supplier<Tables> run) {
        String name = PREFIX + pair + ".cbor";
        return load(name, Journal::decode).orElseGet(() -> {
            Tables tables = run.get();
            Map<String, List<?>> byFile = new HashMap<>();
            ResultTable.ALL.forEach(table -> byFile.put(table.file(), tables.get(table)));
            save(name, byFile);
            folder.remove(other -> other.startsWith(PREFIX + pair + "-"));
            return tables;
        });
    }

    void clear() {
        folder.remove(name -> name.startsWith(PREFIX));
    }

    private interface Decoder<T> {
        T decode(byte[] bytes) throws IOException;
    }

    private static Tables decode(byte[] bytes) throws IOException {
        JsonNode byFile = Cbor.MAPPER.readTree(bytes);
        Tables tables = new Tables();
        for (ResultTable<?> table : ResultTable.ALL) {
            if (!byFile.has(table.file())) {
                throw new IOException("no rows for " + table.file());
            }
            for (JsonNode row : byFile.path(table.file())) {
                tables.add(Cbor.MAPPER.treeToValue(row, table.type()));
            }
        }
        return tables;
    }

    /** A file that a power cut left unreadable is as good as none: the same seed makes the same trial again. */
    private <T> Optional<T> load(String name, Decoder<T> decoder) {
        try {
            return folder.holds(name)
                    ? Optional.of(
                            decoder.decode(Files.readAllBytes(folder.path().resolve(name))))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private void save(String name, Object value) {
        folder.write(name, Cbor.encode(value));
    }

    private static String trialName(int pair, int number) {
        return PREFIX + pair + "-" + number + ".cbor";
    }
}
