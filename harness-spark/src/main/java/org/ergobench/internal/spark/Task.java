package org.ergobench.internal.spark;

import java.io.Serializable;
import java.nio.file.Path;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import scala.Function1;

/** What Spark sends to an executor. It passes its job and its number to the isolated side. */
final class Task implements Function1<scala.collection.Iterator<Integer>, byte[]>, Serializable {
    private static final long serialVersionUID = 1L;

    private static @Nullable Running running;

    private final byte[] job;

    private record Running(Isolation isolation, Cluster.Executor executor) {}

    Task(byte[] job) {
        this.job = job;
    }

    @Override
    public byte[] apply(scala.collection.Iterator<Integer> partition) {
        Running here = running();
        int number = partition.next();
        return here.isolation()
                .inside(() -> here.executor()
                        .execute(job, number, here.isolation().scratch(), name -> Path.of(SparkFiles.get(name))));
    }

    private static synchronized Running running() {
        if (running == null) {
            Isolation isolation = new Isolation(Path.of(SparkFiles.getRootDirectory()));
            running = new Running(isolation, isolation.make(Cluster.Executor.class, "TaskRunner"));
        }
        return running;
    }
}
