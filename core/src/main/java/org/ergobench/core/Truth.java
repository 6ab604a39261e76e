package org.ergobench.core;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The true moments of a target's quantities, in the order of {@link Target#quantityNames}. Immutable. */
public final class Truth {
    private final double[] means;
    private final double[] secondMoments;

    private final double[] fourthMoments;
    private final double relativeError;

    private Truth(double[] means, double[] secondMoments, double[] fourthMoments, double relativeError) {
        this.fourthMoments = fourthMoments;
        this.relativeError = relativeError;
        this.means = means;
        this.secondMoments = secondMoments;
    }

    /** Returns the truth with these values of E[q], all finite, and of E[q^2], which may be infinite. */
    public static Truth of(double[] means, double[] secondMoments) {
        if (means.length != secondMoments.length) {
            throw new InputException("a truth needs one second moment for each mean");
        }
        for (int i = 0; i < means.length; i++) {
            if (!(Double.isFinite(means[i]) && secondMoments[i] >= means[i] * means[i])) {
                throw new InputException("no distribution has mean " + means[i] + " and second moment "
                        + secondMoments[i] + " (quantity " + (i + 1) + "); give E[q^2], not the variance");
            }
        }
        double[] unknown = new double[means.length];
        Arrays.fill(unknown, Double.NaN);
        return new Truth(means.clone(), secondMoments.clone(), unknown, 0);
    }

    /** Returns this truth with E[q^4], which may be infinite. Without it the error of E[q^2] has no scale. */
    public Truth withFourthMoments(double[] moments) {
        if (moments.length != size()
                || !IntStream.range(0, size()).allMatch(i -> moments[i] >= secondMoments[i] * secondMoments[i])) {
            throw new InputException("a truth needs one fourth moment for each mean, no less than E[q^2] squared");
        }
        return new Truth(means, secondMoments, moments.clone(), relativeError);
    }

    /** Returns this truth marked as approximate, with a bound on the relative error of its moments. */
    public Truth withRelativeError(double error) {
        if (!(error >= 0)) {
            throw new InputException("the error of a truth must be 0 or more, not " + error);
        }
        return new Truth(means, secondMoments, fourthMoments, error);
    }

    /** Returns the number of quantities. */
    public int size() {
        return means.length;
    }

    /** Returns E[q] for a quantity, counted from 0. */
    public double mean(int quantity) {
        return means[quantity];
    }

    /** Returns E[q^2] for a quantity, counted from 0. */
    public double secondMoment(int quantity) {
        return secondMoments[quantity];
    }

    /** Returns E[q^4] for a quantity, counted from 0, or NaN if it is not known. */
    public double fourthMoment(int quantity) {
        return fourthMoments[quantity];
    }

    /** Returns a bound on the relative error of the moments, which is 0 if they are exact. */
    public double relativeError() {
        return relativeError;
    }
}
