package org.ergobench.internal.plan;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.ergobench.core.Catalog;
import org.ergobench.core.InputException;
import org.ergobench.core.Sampler;
import org.ergobench.core.SamplerProvider;
import org.ergobench.core.Setting;
import org.ergobench.core.Settings;
import org.ergobench.core.UnsuitableTargetException;
import org.ergobench.internal.draws.DecimalMark;
import org.ergobench.internal.draws.DrawFiles;
import org.ergobench.internal.draws.Draws;
import org.ergobench.internal.text.UserFiles;

/**
 * Draws that another tool made, as a contestant. It is written like a sampler, with a file or a pattern of files for
 * its name, and its cost for its settings.
 */
public record Outside(Draws draws, Settings settings) {
    public static final Setting<Optional<Double>> SECONDS =
            Setting.positive("seconds", 1, "time of one chain with its warm-up").orAuto();
    public static final Setting<Double> DENSITY_EVALS = cost("density-evals");
    public static final Setting<Double> GRADIENT_EVALS = cost("gradient-evals");
    public static final Setting<Optional<Double>> WARMUP_SHARE = Setting.real(
                    "warmup-share", 0, 0, 0.999, "the part of the cost before the first draw")
            .orAuto();
    public static final Setting<Boolean> STATIONARY = Setting.flag("stationary", true, "whether R-hat and ESS apply");

    private static final Setting<DecimalMark> DECIMAL = Setting.choice("decimal", DecimalMark.AUTO, "the decimal mark");
    private static final Setting<Boolean> TRIM = Setting.flag("trim", false, "cut the chains to the shortest");
    private static final Pattern NAME = Pattern.compile("(?<=[:,])name=([^,]+),?");

    /** It lends the settings their checks, and never samples. */
    private static final class Declared implements SamplerProvider {
        @Override
        public String name() {
            return "outside";
        }

        @Override
        public String description() {
            return "Draws from files.";
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of(SECONDS, DENSITY_EVALS, GRADIENT_EVALS, WARMUP_SHARE, STATIONARY, DECIMAL, TRIM);
        }

        @Override
        public Sampler create(Settings settings) {
            return setUp -> {
                throw new UnsuitableTargetException("its draws are made already");
            };
        }
    }

    /** Returns draws of which no cost is known but what their files say. */
    public static Outside of(Draws draws) {
        return new Outside(draws, settings(""));
    }

    static boolean reads(FileSpec spec) {
        return spec.path().matches("(?is).*\\.(csv|tsv|txt|dat|json|gz|zip)");
    }

    static Choice choose(FileSpec spec) {
        Matcher name = NAME.matcher(spec.settings());
        String label = name.find() ? name.group(1).strip() : spec.path();
        Settings settings = settings(name.replaceFirst("").replaceFirst("[:,]$", ""));
        return new Choice(
                label,
                spec.path(),
                settings.asText(),
                files(spec).stream()
                        .map(file -> InputFile.of(InputFile.Role.DRAWS, file))
                        .toList());
    }

    static Outside read(Choice choice) {
        Settings settings = settings(choice.spec().substring(choice.name().length()));
        return new Outside(
                DrawFiles.read(
                        choice.paths(InputFile.Role.DRAWS),
                        settings.get(DECIMAL),
                        settings.get(TRIM),
                        InputStream.nullInputStream()),
                settings);
    }

    private static Setting<Double> cost(String name) {
        return Setting.real(name, 0, 0, Double.POSITIVE_INFINITY, "evaluations of one chain with its warm-up");
    }

    private static Settings settings(String text) {
        return new Catalog(List.of(), List.of(new Declared()))
                .sampler("outside" + text)
                .settings();
    }

    /** A shell leaves a pattern alone once settings follow it. */
    private static List<Path> files(FileSpec spec) {
        int slash = Math.max(spec.path().lastIndexOf('/'), spec.path().lastIndexOf(File.separatorChar));
        String pattern = spec.path().substring(slash + 1);
        if (!pattern.matches(".*[*?{\\[].*") || new File(spec.path()).exists()) {
            return List.of(spec.file());
        }
        Path folder = Path.of(spec.path().substring(0, slash + 1));
        try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, pattern)) {
            List<Path> files = new ArrayList<>();
            matches.forEach(files::add);
            if (files.isEmpty()) {
                throw new InputException("no file matches " + spec.path());
            }
            return files.stream().sorted().toList();
        } catch (IOException e) {
            throw UserFiles.unreadable(folder.toString(), e);
        } catch (PatternSyntaxException e) {
            throw new InputException(spec.path() + " is not a pattern of file names: " + e.getDescription());
        }
    }
}
