package examples;

import org.ergobench.core.Target;

/** A ring of radius 3 that is heavier on the right. A dimension and a log density are all that a target needs. */
public class Ring implements Target {
    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public double logDensity(double[] position) {
        double offRing = (Math.hypot(position[0], position[1]) - 3) / 0.4;
        return -0.5 * offRing * offRing + 0.3 * position[0];
    }
}
