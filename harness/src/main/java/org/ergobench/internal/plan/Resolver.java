package org.ergobench.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ergobench.core.Catalog;
import org.ergobench.core.Configured;
import org.ergobench.core.InputException;
import org.ergobench.core.Provider;
import org.ergobench.core.Sampler;
import org.ergobench.core.SamplerProvider;
import org.ergobench.core.Target;
import org.ergobench.core.TargetLoader;
import org.ergobench.core.TargetProvider;
import org.ergobench.internal.load.Fixed;
import org.ergobench.internal.load.PlugIns;
import org.ergobench.internal.work.Failures;

/**
 * Turns what a user wrote into choices, and choices into targets and samplers. Each file is read once. Several threads
 * may ask for what a choice stands for.
 */
public final class Resolver {
    private final Catalog catalog;
    private final Map<Path, PlugIns> code = new HashMap<>();
    private final Map<List<Path>, TargetLoader.Loaded> loaded = new HashMap<>();
    private final Map<Choice, Outside> outside = new HashMap<>();
    private final Map<Choice, Configured<Target>> made = new HashMap<>();
    private final Set<InputFile> verified = new HashSet<>();

    public Resolver(Catalog catalog) {
        this.catalog = catalog;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** Returns whether a target is a file that takes data. */
    public boolean takesData(String text) {
        return FileSpec.parse(text)
                .filter(spec ->
                        !PlugIns.reads(spec.file()) && loader(spec.file()).takesData(spec.file()))
                .isPresent();
    }

    /** Returns the targets that a text means: more than one if it sweeps, or names a jar of several. */
    public List<Choice> targets(String text, Optional<Path> data, List<Path> truth) {
        Optional<FileSpec> spec = FileSpec.parse(text);
        List<Choice> choices;
        if (spec.isEmpty()) {
            choices = Sweeps.expand(List.of(text)).stream()
                    .map(one -> Choice.of(catalog.target(one)))
                    .toList();
        } else if (PlugIns.reads(spec.get().file())) {
            choices = fromCode(
                    spec.get(),
                    "Target",
                    plugIns(spec.get().file()).targets(),
                    (provider, one) -> only(provider).target(one));
        } else {
            choices = List.of(fromLoader(spec.get(), data, truth.isEmpty()));
        }
        return choices.stream()
                .map(choice -> choice.with(files(InputFile.Role.TRUTH, truth)))
                .toList();
    }

    /** Returns the samplers that a text means, likewise. */
    public List<Choice> samplers(String text) {
        Optional<FileSpec> spec = FileSpec.parse(text);
        if (spec.isEmpty()) {
            return Sweeps.expand(List.of(text)).stream()
                    .map(one -> Choice.of(catalog.sampler(one)))
                    .toList();
        }
        if (Outside.reads(spec.get())) {
            Choice choice = Outside.choose(spec.get());
            verified.addAll(choice.files());
            return List.of(choice);
        }
        if (!PlugIns.reads(spec.get().file())) {
            throw new InputException(
                    spec.get().path() + " is not a sampler; name a .java or .jar file, or a .csv file of draws");
        }
        return fromCode(
                spec.get(),
                "Sampler",
                plugIns(spec.get().file()).samplers(),
                (provider, one) -> only(provider).sampler(one));
    }

    /** Returns the targets of texts that need no other files. */
    public List<Choice> targets(List<String> texts) {
        return texts.stream()
                .flatMap(text -> targets(text, Optional.empty(), List.of()).stream())
                .toList();
    }

    public List<Choice> samplers(List<String> texts) {
        return texts.stream().flatMap(text -> samplers(text).stream()).toList();
    }

    /** A user's target is made once, since its constructor may be slow. */
    public synchronized Configured<Target> target(Choice choice) {
        return choice.files().isEmpty() ? make(choice) : made.computeIfAbsent(choice, this::make);
    }

    private Configured<Target> make(Choice choice) {
        verify(choice);
        Optional<Path> main = choice.paths(InputFile.Role.MAIN).stream().findFirst();
        if (main.isEmpty()) {
            return catalog.target(choice.spec());
        }
        if (PlugIns.reads(main.get())) {
            return guarded(
                    main.get(), () -> new Catalog(plugIns(main.get()).targets(), List.of()).target(choice.spec()));
        }
        TargetLoader.Loaded read =
                load(main.get(), choice.paths(InputFile.Role.DATA).stream().findFirst());
        return only(new Fixed.OfTarget(choice.name(), read.description(), read::target))
                .target(choice.spec());
    }

    public synchronized Configured<Sampler> sampler(Choice choice) {
        verify(choice);
        if (choice.holdsDraws()) {
            throw new InputException(
                    choice.label() + " holds draws and is no sampler; give it to 'ergobench score' or 'ergobench run'");
        }
        return choice.paths(InputFile.Role.MAIN).stream()
                .findFirst()
                .map(file ->
                        guarded(file, () -> new Catalog(List.of(), plugIns(file).samplers()).sampler(choice.spec())))
                .orElseGet(() -> catalog.sampler(choice.spec()));
    }

    public synchronized Outside outside(Choice choice) {
        verify(choice);
        return outside.computeIfAbsent(choice, Outside::read);
    }

    /** Returns the catalog of a source file or a jar. */
    public Catalog catalogOf(Path file) {
        if (!PlugIns.reads(file)) {
            throw new InputException(file + " is neither a .java nor a .jar file");
        }
        return new Catalog(plugIns(file).targets(), plugIns(file).samplers());
    }

    private <P extends Provider<?>> List<Choice> fromCode(
            FileSpec spec, String contract, List<P> providers, BiFunction<P, String, Configured<?>> configure) {
        List<P> meant = providers.stream()
                .filter(provider -> spec.name().isEmpty() || provider.name().equals(spec.name()))
                .toList();
        if (meant.isEmpty()) {
            throw new InputException(
                    providers.isEmpty()
                            ? spec.path() + " has no class that implements org.ergobench.core." + contract + " or "
                                    + contract + "Provider"
                            : spec.path() + " has no '" + spec.name() + "'; it has "
                                    + providers.stream().map(Provider::name).collect(Collectors.joining(", ")));
        }
        List<InputFile> files = files(InputFile.Role.MAIN, List.of(spec.file()));
        List<Choice> choices = new ArrayList<>();
        for (P provider : meant) {
            for (FileSpec one : (meant.size() > 1 ? spec.naming(provider.name()) : spec).swept()) {
                Configured<?> configured =
                        guarded(spec.file(), () -> configure.apply(provider, provider.name() + one.settings()));
                choices.add(new Choice(
                        one.label(), provider.name(), configured.settings().asText(), files));
            }
        }
        return choices;
    }

    private Choice fromLoader(FileSpec spec, Optional<Path> data, boolean withItsTruth) {
        if (!(spec.name() + spec.settings()).isEmpty()) {
            throw new InputException(spec.path() + " takes no name and no settings; data go in --data");
        }
        TargetLoader.Loaded read = load(spec.file(), data);
        List<Path> parts = read.sources().stream()
                .filter(file -> !file.equals(spec.file()) && !data.equals(Optional.of(file)))
                .toList();
        return new Choice(spec.label(), "file", Map.of(), files(InputFile.Role.MAIN, List.of(spec.file())))
                .with(files(InputFile.Role.DATA, data.stream().toList()))
                .with(files(InputFile.Role.PART, parts))
                .with(files(InputFile.Role.OWN_TRUTH, withItsTruth ? read.reference() : List.of()));
    }

    private TargetLoader.Loaded load(Path file, Optional<Path> data) {
        return loaded.computeIfAbsent(
                Stream.concat(Stream.of(file), data.stream()).toList(),
                key -> loader(file).load(file, data));
    }

    private static TargetLoader loader(Path file) {
        List<String> endings = new ArrayList<>(List.of(".java", ".jar"));
        for (TargetLoader loader : ServiceLoader.load(TargetLoader.class)) {
            if (loader.endings().stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
                return loader;
            }
            endings.addAll(loader.endings());
        }
        throw new InputException(
                file + " is not a target; the name of a target's file ends in " + String.join(", ", endings));
    }

    private PlugIns plugIns(Path file) {
        return code.computeIfAbsent(file, PlugIns::in);
    }

    private List<InputFile> files(InputFile.Role role, List<Path> paths) {
        List<InputFile> files =
                paths.stream().map(path -> InputFile.of(role, path)).toList();
        verified.addAll(files);
        return files;
    }

    private void verify(Choice choice) {
        choice.files().stream().filter(verified::add).forEach(InputFile::requireUnchanged);
    }

    private static Catalog only(TargetProvider provider) {
        return new Catalog(List.of(provider), List.of());
    }

    private static Catalog only(SamplerProvider provider) {
        return new Catalog(List.of(), List.of(provider));
    }

    /** Whatever a user's code throws while it is being made is a mistake in that file. */
    private static <T> T guarded(Path file, Supplier<T> make) {
        return Failures.attempt(make, failure -> {
            throw failure instanceof InputException own
                    ? own
                    : new InputException(file + ": " + Failures.reason(failure));
        });
    }
}
