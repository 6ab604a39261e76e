package org.ergobench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ergobench.internal.plan.Contestant;
import org.ergobench.internal.plan.Effort;
import org.ergobench.internal.plan.Plan;

/** Writes a plan as the command line that runs it. */
final class Commands {
    private Commands() {}

    static String reproduce(Plan plan, List<String> targets) {
        List<String> words = new ArrayList<>(List.of("./ergobench", "run"));
        targets.forEach(target -> words.addAll(List.of("--target", target)));
        plan.contestants().forEach(contestant -> words.addAll(List.of("--sampler", contestant.label())));
        Effort effort = plan.effort();
        words.addAll(List.of("--draws", "" + effort.draws(), "--trials", "" + effort.trials()));
        words.addAll(List.of("--seed", "" + effort.seed()));
        // Warm-ups that differ can only be the samplers' defaults.
        int[] warmups = plan.contestants().stream()
                .mapToInt(Contestant::warmup)
                .distinct()
                .toArray();
        if (warmups.length == 1) {
            words.addAll(List.of("--warmup", "" + warmups[0]));
        }
        if (plan.contestants().stream().noneMatch(Contestant::reference)) {
            words.add("--no-reference");
        }
        if (effort.jmh()) {
            words.add("--jmh");
        }
        return words.stream().map(Commands::quote).collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
