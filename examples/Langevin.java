package examples;

import org.ergobench.core.Chain;
import org.ergobench.core.Counter;
import org.ergobench.core.PreparedSampler;
import org.ergobench.core.Sampler;
import org.ergobench.core.SetUp;
import org.ergobench.core.Trial;

/** The Metropolis-adjusted Langevin algorithm, with a step that is tuned in the warm-up. */
public class Langevin implements Sampler {
    /** The best rate of acceptance in many dimensions (Roberts and Rosenthal, 1998). */
    private static final double GOAL = 0.574;

    @Override
    public PreparedSampler prepare(SetUp setUp) {
        return LangevinChain::new;
    }

    @Override
    public int defaultWarmup() {
        return 1000;
    }

    private static final class LangevinChain implements Chain {
        private final Trial trial;
        private final Counter accepted;
        private final double[] current;
        private final double[] gradient;
        private final double[] proposedGradient;
        private double logDensity;
        private double stepSize = 0.5;
        private double acceptance;
        private int adaptations;

        LangevinChain(Trial trial) {
            this.trial = trial;
            accepted = trial.counter("accepted");
            current = trial.start();
            gradient = new double[current.length];
            proposedGradient = new double[current.length];
            logDensity = trial.density().logDensityAndGradient(current, gradient);
        }

        @Override
        public boolean step(double[] position) {
            double drift = stepSize * stepSize / 2;
            double logRatio = 0;
            for (int i = 0; i < current.length; i++) {
                double noise = trial.random().nextGaussian();
                position[i] = current[i] + drift * gradient[i] + stepSize * noise;
                logRatio += noise * noise / 2;
            }
            double proposed = trial.density().logDensityAndGradient(position, proposedGradient);
            // The proposal is not symmetric, so the ratio holds the density of the way back too.
            for (int i = 0; i < current.length; i++) {
                double noiseBack = (current[i] - position[i] - drift * proposedGradient[i]) / stepSize;
                logRatio -= noiseBack * noiseBack / 2;
            }
            logRatio += proposed - logDensity;
            acceptance = Double.isNaN(logRatio) ? 0 : Math.min(1, Math.exp(logRatio));
            if (trial.random().nextDouble() < acceptance) {
                accepted.increment();
                logDensity = proposed;
                System.arraycopy(position, 0, current, 0, current.length);
                System.arraycopy(proposedGradient, 0, gradient, 0, current.length);
            }
            System.arraycopy(current, 0, position, 0, current.length);
            return true;
        }

        @Override
        public void warmUp(double[] position) {
            step(position);
            adaptations++;
            stepSize *= Math.exp((acceptance - GOAL) / Math.sqrt(adaptations));
        }
    }
}
