package org.ergobench.internal.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The package that this jar holds, in a class loader that sees only the JDK and {@link Cluster}. */
final class Isolation {
    private static final String PACKAGE = "/ergobench.zip";
    private static final Pattern LIBRARY = Pattern.compile("[^/]+/lib/([^/]+\\.jar)");

    private final Path scratch;
    private final ClassLoader loader;

    /** Unpacks the libraries into a new folder under this one, which is removed when the JVM ends. */
    Isolation(Path parent) {
        try {
            scratch = Files.createTempDirectory(parent, "ergobench").toAbsolutePath();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(scratch)));
            List<URL> jars = unpack(scratch);
            jars.add(Isolation.class.getProtectionDomain().getCodeSource().getLocation());
            loader = new URLClassLoader("ergobench", jars.toArray(URL[]::new), new Bridge());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot unpack Ergobench under " + parent, e);
        }
    }

    Path scratch() {
        return scratch;
    }

    /** Makes the isolated side's implementation of a contract of {@link Cluster}. */
    <T> T make(Class<T> contract, String simpleName) {
        return inside(() -> {
            try {
                Class<?> type = loader.loadClass("org.ergobench.internal.cluster." + simpleName);
                return contract.cast(type.getConstructor().newInstance());
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("this jar lacks " + simpleName, e);
            }
        });
    }

    /** Does work whose threads look for plug-ins in the isolated loader. */
    <T> T inside(Supplier<T> work) {
        return withContext(loader, work);
    }

    /** Does work whose threads look for classes where Spark expects them to. */
    static <T> T outside(Supplier<T> work) {
        return withContext(Isolation.class.getClassLoader(), work);
    }

    private static <T> T withContext(ClassLoader context, Supplier<T> work) {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(context);
        try {
            return work.get();
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static List<URL> unpack(Path folder) throws IOException {
        List<URL> jars = new ArrayList<>();
        try (ZipInputStream zip =
                new ZipInputStream(Objects.requireNonNull(Isolation.class.getResourceAsStream(PACKAGE), PACKAGE))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Matcher library = LIBRARY.matcher(entry.getName());
                if (library.matches()) {
                    Path jar = folder.resolve(library.group(1));
                    Files.copy(zip, jar);
                    jars.add(jar.toUri().toURL());
                }
            }
        }
        return jars;
    }

    private static void remove(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // Spark has removed an executor's folder first, and this one with it.
        }
    }

    /** Lends {@link Cluster} to the isolated side, which must not load a second copy of it. */
    private static final class Bridge extends ClassLoader {
        Bridge() {
            super(ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            return name.startsWith(Cluster.class.getName())
                    ? Cluster.class.getClassLoader().loadClass(name)
                    : super.findClass(name);
        }
    }
}
