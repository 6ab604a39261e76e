package org.ergobench.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ergobench.internal.results.ResultFolder;
import org.ergobench.internal.results.ResultTable;
import org.ergobench.internal.results.Tables;
import org.ergobench.internal.score.TrialEnd;
import org.ergobench.internal.truth.KnownTruth;

/**
 * Saves each trial as it finishes, so that a killed run can be resumed. A finished pair replaces its trials, and the
 * finished run removes all. These files are private to one version, and no part of the result format.
 */
final class Journal {
    private static final String PREFIX = "unfinished-";
    private static final ObjectMapper CBOR =
            CBORMapper.builder().disable(MapperFeature.AUTO_DETECT_IS_GETTERS).build();

    private final ResultFolder folder;

    Journal(ResultFolder folder) {
        this.folder = folder;
    }

    /** Returns a trial from the journal, or else runs it and saves it. */
    TrialEnd trial(int pair, int number, Supplier<TrialEnd> run) {
        return kept(PREFIX + pair + "-" + number + ".cbor", TrialEnd.class, run);
    }

    /** Returns the truth of a target from the journal, or else finds it and saves it. */
    KnownTruth truth(int target, Supplier<KnownTruth> find) {
        return kept(PREFIX + "truth-" + target + ".cbor", KnownTruth.class, find);
    }

    private <T> T kept(String name, Class<T> type, Supplier<T> make) {
        return load(name, bytes -> CBOR.readValue(bytes, type)).orElseGet(() -> {
            T made = make.get();
            save(name, made);
            return made;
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
        JsonNode byFile = CBOR.readTree(bytes);
        Tables tables = new Tables();
        for (ResultTable<?> table : ResultTable.ALL) {
            if (!byFile.has(table.file())) {
                throw new IOException("no rows for " + table.file());
            }
            for (JsonNode row : byFile.path(table.file())) {
                tables.add(CBOR.treeToValue(row, table.type()));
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
        try {
            folder.write(name, CBOR.writeValueAsBytes(value));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
