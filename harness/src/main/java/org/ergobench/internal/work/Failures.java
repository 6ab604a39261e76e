package org.ergobench.internal.work;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ergobench.core.InputException;
import org.ergobench.core.SamplingException;

/** Words a failure for the user. */
public final class Failures {
    /** The name of every loader of users' code, by which its frames are known in a stack trace. */
    public static final String PLUG_IN_LOADER = "plug-in";

    private Failures() {}

    /** Returns why some work failed. A plug-in's own exception is given with where it was thrown. */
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
}
