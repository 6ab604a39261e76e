package org.ergobench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Starts programs in a folder, one at a time, on the JDK of the tests. */
record Shell(Path folder) {
    /** Takes the words of a command line, and then further arguments as they are. */
    Process start(Map<String, String> environment, String program, String line, String... more) throws IOException {
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(List.of(line.split(" ")));
        command.addAll(List.of(more));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    Bench.Outcome finish(Process process) throws Exception {
        int status = process.waitFor();
        return new Bench.Outcome(
                status, Files.readString(folder.resolve("stdout")), Files.readString(folder.resolve("stderr")));
    }

    Bench.Outcome run(Object program, String line, String... more) throws Exception {
        return finish(start(Map.of(), program.toString(), line, more));
    }
}
