package org.ergobench.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a sampler gets while it prepares for a target, and where it leaves word for the user. */
public final class SetUp {
    private final Density density;
    private final RandomStream random;
    private final Map<String, String> notes = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Begins the set-up for a target in a run with this seed. */
    public SetUp(Target target, long seed) {
        this.density = new Density(target);
        this.random = RandomStream.of(seed, "set-up", 0);
    }

    /** Returns the density; evaluations made through it are counted as set-up. */
    public Density density() {
        return density;
    }

    /** Returns a stream that is unrelated to those of the trials. */
    public RandomStream random() {
        return random;
    }

    /** Records something that the sampler chose, such as a box or a kernel. */
    public void note(String subject, String value) {
        notes.put(subject, value);
    }

    /** Records, in plain words, a reason to doubt the draws. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Returns the notes in the order they were made. */
    public Map<String, String> notes() {
        return Collections.unmodifiableMap(notes);
    }

    /** Returns the warnings in the order they were made, and last one if the target gave NaN. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (density.nanEvaluations() > 0) {
            all.add("The target gave NaN " + density.nanEvaluations()
                    + " times in set-up, which was taken as zero density.");
        }
        return List.copyOf(all);
    }
}
