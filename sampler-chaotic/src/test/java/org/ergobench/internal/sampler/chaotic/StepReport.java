package org.ergobench.internal.sampler.chaotic;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs {@link StepBenchmark}, with any of JMH's options, and the bare pass in C, and prints them side by side. */
public final class StepReport {
    private StepReport() {}

    public static void main(String[] arguments) throws Exception {
        double barePassBefore = barePassNanos();
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .parent(new CommandLineOptions(arguments))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .build())
                .run();
        double barePass = Math.min(barePassBefore, barePassNanos());
        System.out.printf(
                Locale.ROOT,
                "%nJava %s, %s%n",
                Runtime.version(),
                Kernel.AUTO.resolve().describe());
        System.out.printf(Locale.ROOT, "%-42s %12s %12s %12s %9s%n", "ns", "best", "mean", "99.9% error", "bytes");
        System.out.printf(Locale.ROOT, "%-42s %12.0f%n", "bare pass in C, 80 x 80", barePass);
        for (RunResult result : results) {
            String name = result.getPrimaryResult().getLabel()
                    + result.getParams().getParamsKeys().stream()
                            .map(key -> " " + key + "=" + result.getParams().getParam(key))
                            .collect(Collectors.joining());
            // Best against best, since on a shared machine a neighbour can slow either by half.
            double best = result.getPrimaryResult().getStatistics().getMin();
            System.out.printf(
                    Locale.ROOT,
                    "%-42s %12.0f %12.0f %12.0f %9.2f%s%n",
                    name,
                    best,
                    result.getPrimaryResult().getScore(),
                    result.getPrimaryResult().getScoreError(),
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore(),
                    name.matches(".*dimension=2.*modes=80")
                            ? String.format(Locale.ROOT, "   %.2f times C", best / barePass)
                            : "");
        }
    }

    /** Returns NaN without a C compiler. C gets vectors as wide as Java's, and its best round counts. */
    private static double barePassNanos() throws InterruptedException {
        try {
            output(
                    "cc",
                    "-O3",
                    "-march=native",
                    "-ffp-contract=fast",
                    System.getProperty("os.arch").equals("amd64") && Kernel.VECTOR.lanes() < 8 ? "-mno-avx512f" : "-O3",
                    "-DLANES=" + Kernel.VECTOR.lanes(),
                    "-o",
                    "target/bare_pass",
                    "src/test/c/bare_pass.c");
            return Double.parseDouble(output("target/bare_pass"));
        } catch (IOException e) {
            System.err.println("The pass in C was not timed: " + e.getMessage());
            return Double.NaN;
        }
    }

    private static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(output);
        }
        return output;
    }
}
