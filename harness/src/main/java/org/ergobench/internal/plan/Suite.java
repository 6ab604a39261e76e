package org.ergobench.internal.plan;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.ergobench.core.InputException;

/**
 * A named set of targets, samplers and sizes, read from {@code suites.json}.
 *
 * @param samplers the samplers, or none for all that are installed
 */
public record Suite(
        String name, String description, List<String> targets, List<String> samplers, int draws, int trials) {
    /** The suite that runs when nothing else is named. */
    public static final String PAPER = "paper";

    /** Returns all suites. */
    public static List<Suite> all() {
        try (InputStream json = Suite.class.getResourceAsStream("suites.json")) {
            return List.of(new ObjectMapper().readValue(json, Suite[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the suite of this name, or refuses. */
    public static Suite named(String name) {
        List<Suite> suites = all();
        return suites.stream()
                .filter(suite -> suite.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown suite '" + name + "'; the suites are: "
                        + suites.stream().map(Suite::name).collect(Collectors.joining(", "))));
    }
}
