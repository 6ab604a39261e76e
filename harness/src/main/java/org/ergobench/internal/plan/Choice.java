package org.ergobench.internal.plan;

import java.util.Map;
import java.util.stream.Collectors;
import org.ergobench.core.Catalog;
import org.ergobench.core.Configured;

/**
 * A target or sampler as a plan holds it: with every setting spelled out, so that a later change of a default cannot
 * change a repeated run.
 *
 * @param label the text that the user gave, which names it in the results
 */
public record Choice(String label, String name, Map<String, String> settings) {

    static Choice of(Configured<?> configured) {
        return new Choice(
                configured.label(),
                configured.provider().name(),
                configured.settings().asText());
    }

    /** Returns the text from which a {@link Catalog} makes it. */
    public String spec() {
        return settings.isEmpty()
                ? name
                : settings.entrySet().stream()
                        .map(setting -> setting.getKey() + "=" + setting.getValue())
                        .collect(Collectors.joining(",", name + ":", ""));
    }
}
