package org.ergobench.internal.spark;

import java.nio.file.Path;

/** The entry point for {@code spark-submit}. Its arguments are those of {@code ergobench run}. */
public final class SparkMain {
    private static final int BAD_INPUT = 2;

    private SparkMain() {}

    public static void main(String[] arguments) {
        if (SparkMain.class.getResource("/org/apache/spark/SparkContext.class") == null) {
            System.err.println("ergobench: this jar needs Spark; start it with spark-submit");
            System.exit(BAD_INPUT);
        }
        Isolation isolation = new Isolation(Path.of(System.getProperty("java.io.tmpdir")));
        Cluster.Driver driver = isolation.make(Cluster.Driver.class, "Coordinator");
        int status;
        try (SparkCluster cluster = new SparkCluster()) {
            status = isolation.inside(() -> driver.execute(cluster, isolation.scratch(), arguments));
        }
        System.exit(status);
    }
}
