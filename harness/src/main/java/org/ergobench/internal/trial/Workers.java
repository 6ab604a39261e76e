package org.ergobench.internal.trial;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ergobench.core.InputException;
import org.ergobench.core.SamplingException;

/** Runs numbered work in parallel, and gives up on work that passes its time limit. */
public final class Workers {
    /** The name of every loader of users' code, by which its frames are known in a stack trace. */
    public static final String PLUG_IN_LOADER = "plug-in";

    private Workers() {}

    /** Returns the results for the numbers 1 to {@code count}, in that order. */
    public static <T> List<T> map(int threads, int count, IntFunction<T> work) {
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, Math.min(threads, count)), Workers::daemon);
        try {
            List<Future<T>> futures = IntStream.rangeClosed(1, count)
                    .mapToObj(number -> pool.submit(() -> work.apply(number)))
                    .toList();
            return futures.stream()
                    .map(future -> await(future, Double.POSITIVE_INFINITY))
                    .toList();
        } finally {
            pool.shutdownNow();
        }
    }

    /**
     * Runs the work on a thread of its own. Java cannot stop a thread that is caught in a loop, so at the limit the
     * thread is interrupted and left behind.
     *
     * @throws SamplingException at the limit
     */
    public static <T> T within(double seconds, Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        daemon(task).start();
        try {
            return await(task, seconds);
        } finally {
            task.cancel(true);
        }
    }

    /** Returns why some work failed, for the user. A plug-in's own exception is given with where it was thrown. */
    public static String reason(Throwable failure) {
        if (failure instanceof SamplingException || failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "it ran out of memory; raise -Xmx in JAVA_OPTS, or lower --threads";
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return failure
                + Stream.concat(
                                Arrays.stream(trace).filter(frame -> PLUG_IN_LOADER.equals(frame.getClassLoaderName())),
                                Arrays.stream(trace))
                        .findFirst()
                        .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                        .orElse("");
    }

    private static <T> T await(Future<T> future, double seconds) {
        try {
            return future.get((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw new SamplingException("it passed the time limit of " + seconds + " s; raise --time-limit");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the run was interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "ergobench-trial");
        thread.setDaemon(true);
        return thread;
    }
}
