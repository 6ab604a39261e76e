package org.ergobench.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Words the refusal of a name that nothing answers to. */
final class UnknownName {
    private UnknownName() {}

    static InputException refusal(String kind, String name, Collection<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        // A part of a name, such as "herding", is a better clue than the count of edits.
        Comparator<String> nearestFirst = Comparator.<String, Boolean>comparing(
                        candidate -> typed.length() < 3 || !candidate.contains(typed))
                .thenComparing(
                        candidate -> LevenshteinDistance.getDefaultInstance().apply(typed, candidate));
        String help = known.stream()
                .min(nearestFirst)
                .map(nearest -> "did you mean '" + nearest + "'? The " + kind + "s are: " + String.join(", ", known))
                .orElse("there are no " + kind + "s");
        return new InputException("unknown " + kind + " '" + name + "'; " + help);
    }
}
