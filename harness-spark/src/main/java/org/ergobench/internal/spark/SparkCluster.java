package org.ergobench.internal.spark;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Runs each task as one partition of a Spark job. Spark starts with the first job, so a mistake is refused at once. */
final class SparkCluster implements Cluster, AutoCloseable {
    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

    /** The launcher's options, without which executors would take another kernel than a local run. */
    private static final String KERNEL_OPTIONS = "--add-modules=jdk.incubator.vector -XX:ObjectAlignmentInBytes=64 ";

    private final List<Path> files = new ArrayList<>();
    private @Nullable JavaSparkContext context;
    private @Nullable Exception failedStart;

    @Override
    public synchronized void ship(Path file) {
        files.add(file);
    }

    @Override
    public void run(byte[] job, List<Integer> numbers, Consumer<byte[]> results) {
        try {
            Isolation.outside(() -> {
                JavaSparkContext spark = context();
                JavaRDD<Integer> tasks = spark.parallelize(numbers, numbers.size());
                // Unlike collect, this hands over each partition as it ends. The scheduler drops any second result.
                spark.sc()
                        .runJob(
                                tasks.rdd(),
                                new Task(job),
                                (partition, result) -> {
                                    results.accept(result);
                                    return BoxedUnit.UNIT;
                                },
                                ClassTag.<byte[]>apply(byte[].class));
                return BoxedUnit.UNIT;
            });
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new IllegalStateException(describe(e), e);
        }
    }

    @Override
    public synchronized void close() {
        if (context != null) {
            context.close();
        }
    }

    private synchronized JavaSparkContext context() {
        if (failedStart != null) {
            throw new IllegalStateException(failedStart.getMessage(), failedStart);
        }
        if (context == null) {
            SparkConf settings = new SparkConf().setIfMissing("spark.log.level", "WARN");
            settings.set(EXECUTOR_OPTIONS, KERNEL_OPTIONS + settings.get(EXECUTOR_OPTIONS, ""));
            try {
                context = new JavaSparkContext(settings);
            } catch (Exception e) {
                failedStart = e;
                throw e;
            }
            for (Path file : files) {
                context.addFile(file.toUri().toString());
            }
        }
        return context;
    }

    /** Spark's message quotes the last failure, and goes on with stack traces that its log has too. */
    private static String describe(Throwable failure) {
        Throwable told = failure.getCause() instanceof UncheckedIOException own ? own : failure;
        return String.valueOf(told.getMessage())
                .replaceFirst("(?s)\\R(\\s+at |Driver stacktrace).*", "")
                .replace(IllegalStateException.class.getName() + ": ", "")
                .strip();
    }
}
