package examples;

import java.util.Arrays;
import java.util.Locale;
import org.ergobench.core.Catalog;
import org.ergobench.core.Sample;
import org.ergobench.core.Sampler;
import org.ergobench.core.Sampling;
import org.ergobench.core.Target;

/** Draws from a target of its own with NUTS. */
public final class DrawSamples {
    private DrawSamples() {}

    /** x is normal around 3, and y is normal around x. */
    private static final class Chained implements Target {
        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public double logDensity(double[] position) {
            double x = position[0] - 3;
            double y = position[1] - position[0];
            return -0.5 * (x * x + y * y);
        }
    }

    public static void main(String[] arguments) {
        Sampler nuts = Catalog.installed().sampler("nuts").get();
        Sample sample = new Sampling(new Chained(), nuts, /* seed= */ 1).trial(/* number= */ 1, /* draws= */ 4000);

        sample.warnings().forEach(System.err::println);
        for (String name : sample.quantityNames()) {
            double mean = Arrays.stream(sample.values(name)).average().orElseThrow();
            System.out.printf(Locale.ROOT, "mean of %s: %.3f%n", name, mean);
        }
    }
}
