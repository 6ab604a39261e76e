package org.ergobench.internal.load;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.ergobench.core.InputException;
import org.ergobench.internal.text.UserFiles;
import org.ergobench.internal.work.Failures;

/** Compiles one source file in memory, against Ergobench and its libraries. Nothing is written beside the file. */
final class JavaSource {
    private static final int MAX_LENGTH = 5_000_000;
    private static final int MAX_ERRORS_SHOWN = 5;

    private JavaSource() {}

    /** Returns the classes that the file declares. */
    static List<Class<?>> compile(Path file) {
        String text = UserFiles.read(file, MAX_LENGTH);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(
                    file + " needs a compiler, and this Java has none; set JAVA_HOME to a JDK, or give a jar");
        }
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
        List<String> options = List.of("-proc:none", "-g", "-implicit:none", "-classpath", classPath());
        StringWriter otherOutput = new StringWriter();
        try (JavaFileManager files = new InMemory(compiler.getStandardFileManager(null, Locale.ROOT, null), classes)) {
            if (!compiler.getTask(otherOutput, files, problems, options, null, List.of(new Text(file, text)))
                    .call()) {
                throw new InputException(describe(file, text, problems.getDiagnostics()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot compile " + file, e);
        }
        ClassLoader loader = new ClassLoader(Failures.PLUG_IN_LOADER, JavaSource.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = Optional.ofNullable(classes.get(name))
                        .orElseThrow(() -> new ClassNotFoundException(name))
                        .toByteArray();
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        return classes.keySet().stream()
                .flatMap(name -> PlugIns.load(name, loader).stream())
                .toList();
    }

    /** Under Spark, Maven or a container, Ergobench is on a class path of its own and not on the JVM's. */
    private static String classPath() {
        if (!(JavaSource.class.getClassLoader() instanceof URLClassLoader loader)) {
            return System.getProperty("java.class.path");
        }
        return Arrays.stream(loader.getURLs())
                .filter(url -> url.getProtocol().equals("file"))
                .map(url ->
                        Path.of(URI.create(url.toString().replace(" ", "%20"))).toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String describe(Path file, String text, List<Diagnostic<? extends JavaFileObject>> problems) {
        List<String> lines = text.lines().toList();
        var errors = problems.stream()
                .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
                .toList();
        StringBuilder message = new StringBuilder(file + " does not compile");
        for (Diagnostic<?> error : errors.subList(0, Math.min(errors.size(), MAX_ERRORS_SHOWN))) {
            int line = (int) error.getLineNumber();
            int column = (int) error.getPosition() - text.lastIndexOf('\n', (int) error.getPosition() - 1);
            message.append(
                    "\n" + file + (line > 0 ? ":" + line + ":" + column : "") + ": " + error.getMessage(Locale.ROOT));
            if (line > 0 && line <= lines.size()) {
                message.append("\n    " + lines.get(line - 1) + "\n    " + " ".repeat(column - 1) + "^");
            }
        }
        if (errors.size() > MAX_ERRORS_SHOWN) {
            message.append("\nand " + (errors.size() - MAX_ERRORS_SHOWN) + " more errors");
        }
        if (!text.contains("org.ergobench.core")) {
            message.append("\nBegin the file with: import org.ergobench.core.*;");
        }
        return message.toString();
    }

    /** The source, which need not be named after its public class. */
    private static final class Text extends SimpleJavaFileObject {
        private final String name;
        private final String text;

        Text(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
            this.name = file.toString();
            this.text = text;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && !simpleName.endsWith("-info");
        }
    }

    private static final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, ByteArrayOutputStream> classes;

        InMemory(JavaFileManager files, Map<String, ByteArrayOutputStream> classes) {
            super(files);
            this.classes = classes;
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                }
            };
        }
    }
}
