package org.ergobench.internal.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** What Ergobench needs of a cluster. It is the one class that both sides share, and uses only the JDK's types. */
public interface Cluster {
    /** Has every executor fetch a file, which it then finds by its name. It must precede the first {@link #run}. */
    void ship(Path file);

    /**
     * Runs one task of a job for each number, and hands over each result exactly once as it arrives, however often its
     * task was tried. Several threads may run jobs at once.
     *
     * @throws IllegalStateException with the cause in words, if the cluster gives up on a task
     */
    void run(byte[] job, List<Integer> numbers, Consumer<byte[]> results);

    /** What the driver runs. */
    interface Driver {
        /** Runs a command, and returns its exit status. */
        int execute(Cluster cluster, Path scratch, String[] arguments);
    }

    /** What each executor runs. One instance serves all its tasks, on several threads. */
    interface Executor {
        /** Runs one task, given a folder to write in and the place of each shipped file. */
        byte[] execute(byte[] job, int number, Path scratch, Function<String, Path> shipped);
    }
}
