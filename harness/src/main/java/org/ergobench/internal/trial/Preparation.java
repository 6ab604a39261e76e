package org.ergobench.internal.trial;

import java.util.List;
import java.util.Map;
import org.ergobench.internal.results.Cost;
import org.ergobench.internal.results.Status;

/**
 * How a sampler's set-up on a target ended, what it cost, and what it had to say.
 *
 * @param reason why the pair runs no trial, unless the status is OK
 */
public record Preparation(Status status, String reason, Cost cost, Map<String, String> notes, List<String> warnings) {
    public static Preparation done(Cost cost, Map<String, String> notes, List<String> warnings) {
        return new Preparation(Status.OK, "", cost, notes, warnings);
    }

    public static Preparation refused(Status status, String reason) {
        return new Preparation(status, reason, Cost.NONE, Map.of(), List.of());
    }
}
