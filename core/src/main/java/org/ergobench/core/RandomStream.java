package org.ergobench.core;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A seeded stream of random numbers (xoshiro256++) that is the same on every JDK. One thread uses an instance. It can
 * drive any distribution of Commons RNG.
 */
public final class RandomStream implements UniformRandomProvider {
    private final UniformRandomProvider generator;
    private final ZigguratSampler.NormalizedGaussian gaussian;
    private final ZigguratSampler.Exponential exponential;

    private RandomStream(long key) {
        SplitMix64 state = new SplitMix64(key);
        generator = new XoShiRo256PlusPlus(state.nextLong(), state.nextLong(), state.nextLong(), state.nextLong());
        gaussian = ZigguratSampler.NormalizedGaussian.of(generator);
        exponential = ZigguratSampler.Exponential.of(generator);
    }

    /** Returns the stream with this address. A change to any of the three parts gives an unrelated stream. */
    public static RandomStream of(long seed, String purpose, long index) {
        // Mixing between the parts keeps (seed 1, index 2) apart from (seed 2, index 1).
        long key = mix(seed);
        for (int i = 0; i < purpose.length(); i++) {
            key = mix(key + purpose.charAt(i));
        }
        return new RandomStream(mix(key + index));
    }

    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }

    @Override
    public long nextLong() {
        return generator.nextLong();
    }

    /** Returns a standard normal variate. */
    public double nextGaussian() {
        return gaussian.sample();
    }

    /** Returns an exponential variate of mean 1, which is minus the log of a uniform one. */
    public double nextExponential() {
        return exponential.sample();
    }
}
