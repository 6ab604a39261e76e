package org.ergobench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ergobench.harness.Standings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Builds and runs the example projects outside the checkout, against this build as {@code mvn install} leaves it. */
@Execution(ExecutionMode.CONCURRENT)
class LibraryIT {
    private static final Path INSTALLED = Path.of("target/repository").toAbsolutePath();
    private static final String VERSION = System.getProperty("ergobench.version");

    /** Maven's plug-ins come from the usual cache, and are not downloaded again. */
    private static final String SETTINGS = """
            <settings><profiles><profile>
              <id>cache</id><activation><activeByDefault>true</activeByDefault></activation>
              <repositories><repository>CACHE</repository></repositories>
              <pluginRepositories><pluginRepository>CACHE</pluginRepository></pluginRepositories>
            </profile></profiles></settings>
            """.replace(
            "CACHE",
            "<id>cache</id><url>" + Path.of(System.getProperty("maven.cache")).toUri()
                    + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>");

    @TempDir
    Path folder;

    private String run(String example) throws Exception {
        Shell shell = new Shell(folder);
        assertThat(shell.run("cp", "-R", Unpacked.HOME.resolve("examples/" + example) + "/.", ".")
                        .status())
                .isZero();
        assertThat(folder.resolve("pom.xml")).content().contains("<ergobench.version>" + VERSION + "<");
        Files.writeString(folder.resolve("settings.xml"), SETTINGS);
        Bench.Outcome outcome = shell.finish(shell.start(
                Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"),
                System.getProperty("maven.home") + "/bin/mvn",
                "-q compile exec:exec --batch-mode --settings settings.xml",
                "-Dmaven.repo.local=" + INSTALLED));
        assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
        return outcome.out();
    }

    @Test
    @ResourceLock("repository")
    void coreAndOneSamplerModuleDrawSamples() throws Exception {
        Matcher mean = Pattern.compile("mean of x\\[2]: (\\S+)").matcher(run("draw-samples"));
        assertThat(mean.find()).isTrue();
        // 5 standard errors, for an sd of 1.41 and at least 500 effective draws.
        assertThat(Double.parseDouble(mean.group(1))).isCloseTo(3, within(0.32));
    }

    @Test
    @ResourceLock("repository")
    void theHarnessRunsABenchmark() throws Exception {
        String printed = run("run-benchmark");
        Standings standings = Standings.read(folder.resolve("target/results"));
        assertThat(printed)
                .contains("nuts: "
                        + standings.of("gaussian:dim=3,condition=100", "nuts").meanError());
        assertThat(folder.resolve("target/results/report.html")).content().contains("data:image/png");
    }

    @Test
    void everyModuleHasJarsOfItsSourcesAndJavadoc() throws IOException {
        assertThat(INSTALLED.resolve("org/ergobench").toFile().list((parent, name) -> name.startsWith("ergobench-")))
                .hasSizeGreaterThanOrEqualTo(10)
                .allSatisfy(module -> assertThat(new File(module.replace("ergobench-", "../"), "target").list())
                        .contains(module + "-" + VERSION + "-sources.jar", module + "-" + VERSION + "-javadoc.jar"));
        try (ZipFile javadoc = new ZipFile("target/ergobench-harness-" + VERSION + "-javadoc.jar")) {
            assertThat(javadoc.stream().map(ZipEntry::getName))
                    .contains("org/ergobench/harness/Benchmark.html")
                    .noneMatch(name -> name.contains("internal"));
        }
    }
}
