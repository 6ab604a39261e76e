package org.ergobench.core;

/**
 * A target or sampler, with the name and settings that it was made from.
 *
 * @param <T> {@link Target} or {@link Sampler}
 */
public final class Configured<T> {
    private final String label;
    private final Provider<T> provider;
    private final Settings settings;
    private final T value;

    Configured(Spec spec, Provider<T> provider) {
        this.label = spec.label();
        this.provider = provider;
        this.settings = new Settings(provider, spec.settings());
        this.value = provider.create(settings);
    }

    /** Returns the name with the settings that the user gave, such as {@code mh:scale=3}. */
    public String label() {
        return label;
    }

    /** Returns the provider that made it. */
    public Provider<T> provider() {
        return provider;
    }

    /** Returns all its settings, defaults included. */
    public Settings settings() {
        return settings;
    }

    /** Returns the target or sampler itself. */
    public T get() {
        return value;
    }
}
