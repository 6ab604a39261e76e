package org.ergobench.core;

import java.util.List;

/**
 * Makes a target or a sampler known by name. Implement {@link TargetProvider} or {@link SamplerProvider}, and list the
 * class under {@code META-INF/services}.
 *
 * @param <T> what is provided
 */
public interface Provider<T> {

    /** Returns the name on the command line, in lower case with hyphens. */
    String name();

    /** Returns one line for {@code ergobench list}. For a target, it says what makes it hard. */
    String description();

    /** Returns every setting that {@link #create} reads. Any other is refused. */
    default List<Setting<?>> settings() {
        return List.of();
    }

    /**
     * Builds an instance, quickly: the expensive part of a sampler belongs in {@link Sampler#prepare}.
     *
     * @throws InputException if the settings do not go together
     */
    T create(Settings settings);
}
