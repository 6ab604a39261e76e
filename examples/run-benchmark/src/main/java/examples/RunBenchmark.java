package examples;

import java.nio.file.Path;
import org.ergobench.harness.Benchmark;
import org.ergobench.harness.Standings;

/** Compares two samplers, and writes their report to {@code target/results}. */
public final class RunBenchmark {
    private RunBenchmark() {}

    public static void main(String[] arguments) {
        Standings standings = new Benchmark()
                .target("gaussian:dim=3,condition=100")
                .sampler("nuts")
                .sampler("mh")
                .draws(2000)
                .noDiscrepancy()
                .overwrite()
                .run(Path.of("target/results"));

        System.out.print(standings);
        standings.warnings().forEach(System.err::println);
        standings.all().forEach(scores -> System.out.println(scores.sampler() + ": " + scores.meanError()));
    }
}
