package org.ergobench.internal.sampler.hmc;

import java.util.List;
import org.ergobench.core.Sampler;
import org.ergobench.core.SamplerProvider;
import org.ergobench.core.Setting;
import org.ergobench.core.Settings;

/**
 * Provides {@code hmc}: a fixed number of leapfrog steps and a Metropolis correction.
 *
 * <p>The paper gives no settings. The default step is half the sd of one of its modes, well inside the stable range
 * of two sd, and ten such steps cross a mode and more.
 */
public final class Hmc implements SamplerProvider {
    private static final TuningSettings TUNING = new TuningSettings(0.25, false);
    private static final Setting<Integer> STEPS = Setting.integer("steps", 10, 1, 100_000, "leapfrog steps for a draw");
    private static final Setting<Double> JITTER =
            Setting.real("jitter", 0.5, 0, 1, "share by which the step size varies between draws, against resonance");

    @Override
    public String name() {
        return "hmc";
    }

    @Override
    public String description() {
        return "Hamiltonian Monte Carlo with a fixed number of leapfrog steps.";
    }

    @Override
    public List<Setting<?>> settings() {
        return TUNING.with(STEPS, JITTER);
    }

    @Override
    public Sampler create(Settings settings) {
        int steps = settings.get(STEPS);
        double jitter = settings.get(JITTER);
        return TUNING.sampler(settings, (trial, leapfrog) -> new FixedTrajectory(trial, leapfrog, steps, jitter));
    }
}
