package org.ergobench.internal.trial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ergobench.internal.text.Wording;

/** How often an event occurred in each phase, and what to tell the user if that is cause for doubt. */
public record EventCount(String event, String warning, boolean expectedInWarmup, long inWarmup, long inSampling) {
    /** Returns the total of each event, in the order of their first appearance. */
    public static List<EventCount> totals(List<EventCount> counts) {
        Map<String, EventCount> totals = new LinkedHashMap<>();
        counts.forEach(count -> totals.merge(count.event, count, EventCount::plus));
        return List.copyOf(totals.values());
    }

    /** Returns the warning with its count, if there is cause. */
    public Optional<String> doubt() {
        long count = expectedInWarmup ? inSampling : inWarmup + inSampling;
        return warning.isEmpty() || count == 0 ? Optional.empty() : Optional.of(Wording.doubt(count, event, warning));
    }

    private EventCount plus(EventCount more) {
        return new EventCount(event, warning, expectedInWarmup, inWarmup + more.inWarmup, inSampling + more.inSampling);
    }
}
