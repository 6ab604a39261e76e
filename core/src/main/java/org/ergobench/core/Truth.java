package org.ergobench.core;

/** The true moments of a target's quantities, in the order of {@link Target#quantityNames}. Immutable. */
public final class Truth {
    private final double[] means;
    private final double[] secondMoments;

    private Truth(double[] means, double[] secondMoments) {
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
        return new Truth(means.clone(), secondMoments.clone());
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
}
