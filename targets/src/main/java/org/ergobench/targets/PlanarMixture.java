package org.ergobench.targets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ergobench.core.Box;
import org.ergobench.core.RandomStream;
import org.ergobench.core.Truth;

/** A normalised mixture of round Gaussians in the plane. Its moments are exact. */
final class PlanarMixture implements AnalyticTarget {

    /** One Gaussian. The weights of a mixture sum to 1. */
    record Component(double weight, double x, double y, double sd) {}

    private final Component[] components;
    private final double[] logPeaks;
    private final double[] precisions;
    private final Box box;

    PlanarMixture(Box box, List<Component> components) {
        this.box = box;
        this.components = components.toArray(Component[]::new);
        this.precisions =
                components.stream().mapToDouble(c -> 1 / (c.sd * c.sd)).toArray();
        this.logPeaks = components.stream()
                .mapToDouble(c -> Math.log(c.weight / (2 * Math.PI * c.sd * c.sd)))
                .toArray();
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public List<String> quantityNames() {
        return List.of("x", "y");
    }

    @Override
    public double logDensity(double[] position) {
        // Summing relative to the largest term so far keeps the far tails from underflowing.
        double largest = logTerm(0, position);
        double sum = 1;
        for (int i = 1; i < components.length; i++) {
            double term = logTerm(i, position);
            double ratio = Math.exp(-Math.abs(term - largest));
            sum = term > largest ? sum * ratio + 1 : sum + ratio;
            largest = Math.max(largest, term);
        }
        return largest + Math.log(sum);
    }

    @Override
    public double logDensityAndGradient(double[] position, double[] gradient) {
        double largest = logTerm(0, position);
        double sum = 1;
        double pullX = (components[0].x - position[0]) * precisions[0];
        double pullY = (components[0].y - position[1]) * precisions[0];
        for (int i = 1; i < components.length; i++) {
            double term = logTerm(i, position);
            double ratio = Math.exp(-Math.abs(term - largest));
            double earlier = term > largest ? ratio : 1;
            double current = term > largest ? 1 : ratio;
            sum = earlier * sum + current;
            pullX = earlier * pullX + current * (components[i].x - position[0]) * precisions[i];
            pullY = earlier * pullY + current * (components[i].y - position[1]) * precisions[i];
            largest = Math.max(largest, term);
        }
        gradient[0] = pullX / sum;
        gradient[1] = pullY / sum;
        return largest + Math.log(sum);
    }

    private double logTerm(int component, double[] position) {
        double dx = position[0] - components[component].x;
        double dy = position[1] - components[component].y;
        return logPeaks[component] - 0.5 * precisions[component] * (dx * dx + dy * dy);
    }

    @Override
    public void draw(RandomStream random, double[] position) {
        double remaining = random.nextDouble();
        int chosen = 0;
        while (chosen < components.length - 1 && remaining >= components[chosen].weight) {
            remaining -= components[chosen++].weight;
        }
        Component component = components[chosen];
        position[0] = component.x + component.sd * random.nextGaussian();
        position[1] = component.y + component.sd * random.nextGaussian();
    }

    @Override
    public Optional<Box> box() {
        return Optional.of(box);
    }

    @Override
    public Optional<Truth> truth() {
        return Optional.of(Truth.of(new double[] {average(Component::x), average(Component::y)}, new double[] {
            average(c -> c.x * c.x + c.sd * c.sd), average(c -> c.y * c.y + c.sd * c.sd)
        }));
    }

    private double average(ToDoubleFunction<Component> value) {
        return Arrays.stream(components)
                .mapToDouble(c -> c.weight * value.applyAsDouble(c))
                .sum();
    }
}
