package org.ergobench.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ergobench.core.InputException;
import org.ergobench.internal.draws.Draws;
import org.ergobench.internal.plan.Choice;
import org.ergobench.internal.plan.Resolver;
import picocli.CommandLine.Option;

/** The options that give targets their data and their truth, wherever a target is taken. */
final class TargetFiles {
    private static final Path NONE = Path.of("none");

    @Option(
            names = "--data",
            paramLabel = "FILE",
            order = 1,
            description = "The JSON data of a Stan program: one for all, or one for each in order.")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = {"--truth", "--reference"},
            paramLabel = "FILE",
            order = 1,
            description = "Reference moments or draws, for a target that declares no truth; repeat it for more"
                    + " chains. With 'none', no truth is computed.")
    private List<Path> truth = new ArrayList<>();

    /** Returns whether a truth may be computed for a target that has none. */
    boolean findsTruth() {
        return !truth.contains(NONE);
    }

    List<Choice> targets(Resolver resolver, List<String> specs) {
        long programs = specs.stream().filter(resolver::takesData).count();
        if (!data.isEmpty() && (programs == 0 || (data.size() > 1 && data.size() != programs))) {
            throw new InputException(
                    programs == 0
                            ? "--data is for a Stan program, and no --target is one"
                            : "there are " + data.size() + " files of --data for " + programs
                                    + " Stan programs; give one for all, or one for each");
        }
        List<Path> files = truth.stream().filter(file -> !file.equals(NONE)).toList();
        List<Choice> targets = new ArrayList<>();
        int program = 0;
        for (String spec : specs) {
            boolean fed = resolver.takesData(spec) && !data.isEmpty();
            Optional<Path> own = fed ? Optional.of(data.get(program++ % data.size())) : Optional.empty();
            // One program may be run on several sets of data, which then tell its targets apart.
            String suffix = fed && Collections.frequency(specs, spec) > 1 ? " with " + own.orElseThrow() : "";
            resolver.targets(spec, own, files).forEach(choice -> targets.add(choice.labelled(choice.label() + suffix)));
        }
        if (!files.isEmpty() && targets.size() != 1) {
            throw new InputException("--truth is for one target, and there are " + targets.size());
        }
        return targets;
    }

    /** Returns the one target of a command that takes no more. */
    Choice target(Resolver resolver, String spec) {
        return one("target", targets(resolver, List.of(spec)));
    }

    static Choice one(String kind, List<Choice> choices) {
        if (choices.size() > 1) {
            throw new InputException("this command takes one " + kind + "; choose from "
                    + Draws.some(choices.stream().map(Choice::label).toList()));
        }
        return choices.get(0);
    }
}
