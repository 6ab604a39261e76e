package org.ergobench.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A checked value for every setting that a provider declares. */
public final class Settings {
    private final Map<String, String> texts = new LinkedHashMap<>();

    Settings(Provider<?> provider, Map<String, String> given) {
        List<Setting<?>> declared = provider.settings();
        List<String> names = declared.stream().map(Setting::name).toList();
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw UnknownName.refusal("setting", name, names);
            }
        }
        for (Setting<?> setting : declared) {
            String text = given.getOrDefault(setting.name(), setting.defaultText());
            setting.parse(text);
            texts.put(setting.name(), text);
        }
    }

    /** Returns the user's value for a setting, or its default. */
    public <T> T get(Setting<T> setting) {
        String text = texts.get(setting.name());
        if (text == null) {
            throw new IllegalArgumentException("the provider reads '" + setting.name() + "' but does not declare it");
        }
        return setting.parse(text);
    }

    /** Returns every setting, defaults included, as a user would write it. */
    public Map<String, String> asText() {
        return Collections.unmodifiableMap(texts);
    }
}
