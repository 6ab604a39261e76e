package org.ergobench.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands {@code mh:scale=0.5/1/2} into one text for each value, and finds such families in a plan again. */
public final class Sweeps {
    private static final Pattern LIST = Pattern.compile("=([^,=]*/[^,=]*)");
    private static final Pattern NUMBER = Pattern.compile("[+-]?[\\d.]+([eE][+-]?\\d+)?");

    private Sweeps() {}

    /** Choices that differ in one numeric setting alone, in rising order of it. */
    public record Family(String key, List<Choice> members) {

        /** Returns a member's value of the swept setting. */
        public double value(Choice member) {
            return Double.parseDouble(Objects.requireNonNull(member.settings().get(key)));
        }

        /** Returns the first member's label without the swept setting. */
        public String label() {
            String rest = members.get(0).label().replaceFirst("(?<=[:,])" + Pattern.quote(key) + "=[^,]*,?", "");
            return rest.replaceFirst("[:,]$", "");
        }
    }

    /** Returns every combination of the listed values, the last setting varying fastest. */
    static List<String> expand(List<String> specs) {
        List<String> expanded = new ArrayList<>();
        specs.forEach(spec -> expand(spec, expanded));
        return expanded;
    }

    private static void expand(String spec, List<String> expanded) {
        Matcher list = LIST.matcher(spec);
        if (!list.find()) {
            expanded.add(spec);
            Plan.requireAtMost(expanded.size(), Plan.MAX_PAIRS, "or more settings to sweep");
            return;
        }
        for (String value : list.group(1).split("/", -1)) {
            expand(spec.substring(0, list.start(1)) + value + spec.substring(list.end(1)), expanded);
        }
    }

    /** Returns the families of two or more among these choices, whether or not they were typed as a sweep. */
    public static List<Family> families(List<Choice> choices) {
        Map<List<Object>, Family> families = new LinkedHashMap<>();
        for (Choice choice : choices) {
            choice.settings().forEach((key, value) -> {
                if (NUMBER.matcher(value).matches()) {
                    Map<String, String> others = new HashMap<>(choice.settings());
                    others.remove(key);
                    families.computeIfAbsent(
                                    List.of(choice.name(), key, others), unused -> new Family(key, new ArrayList<>()))
                            .members()
                            .add(choice);
                }
            });
        }
        families.values().forEach(family -> family.members().sort(Comparator.comparingDouble(family::value)));
        return families.values().stream()
                .filter(family ->
                        family.members().stream().map(family::value).distinct().count() > 1)
                .toList();
    }
}
