package org.ergobench.core;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The text {@code name} or {@code name:key=value,key=value}, taken apart. */
record Spec(String name, Map<String, String> settings) {

    static Spec parse(String text) {
        int colon = text.indexOf(':');
        String name = (colon < 0 ? text : text.substring(0, colon)).strip();
        Map<String, String> settings = new LinkedHashMap<>();
        if (colon >= 0) {
            for (String pair : text.substring(colon + 1).split(",", -1)) {
                int equals = pair.indexOf('=');
                if (equals < 0) {
                    throw new InputException("in '" + text + "', '" + pair + "' is not key=value; write " + name
                            + ":key=value,key=value, with a point in decimal numbers");
                }
                String key = pair.substring(0, equals).strip();
                if (settings.put(key, pair.substring(equals + 1).strip()) != null) {
                    throw new InputException("in '" + text + "', '" + key + "' is set twice; keep one");
                }
            }
        }
        return new Spec(name, settings);
    }

    /** Returns the text without stray spaces. */
    String label() {
        return settings.isEmpty()
                ? name
                : settings.entrySet().stream()
                        .map(setting -> setting.getKey() + "=" + setting.getValue())
                        .collect(Collectors.joining(",", name + ":", ""));
    }
}
