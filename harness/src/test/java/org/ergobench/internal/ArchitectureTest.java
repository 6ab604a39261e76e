package org.ergobench.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.ergobench.core.Catalog;
import org.ergobench.core.Sampler;
import org.ergobench.core.Target;
import org.ergobench.internal.plan.Resolver;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String INTERNAL = "org.ergobench.internal.";

    /** Each package of the harness may use only those before it. */
    private static final List<String> ORDER = List.of(
            "work", "draws", "load", "plan", "results", "stats", "trial", "truth", "score", "timing", "check", "run",
            "chart", "report", "compare", "judge", "chaos", "paper", "cli");

    private static final JavaClasses HARNESS = new ClassFileImporter()
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPath("target/classes");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> INTERNAL + name + "..").toArray(String[]::new);
    }

    private static List<String> inPom(String module, String path) throws Exception {
        NodeList nodes = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(new File("../" + module + "/pom.xml")),
                        XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    /** Maven then keeps each module's classes to what its pom names. */
    @Test
    void targetsAndSamplersDependOnCoreAlone() throws Exception {
        Map<String, List<String>> needs = new TreeMap<>();
        for (String module : inPom(".", "//module")) {
            needs.put(
                    module,
                    inPom(
                            module,
                            "/project/dependencies/dependency[groupId='org.ergobench' and"
                                    + " not(scope='test' or scope='runtime')]/artifactId"));
        }
        assertThat(needs.remove("core")).isEmpty();
        assertThat(needs.remove("painter")).containsExactly("ergobench-core", "ergobench-sampler-chaotic");
        assertThat(needs.remove("harness"))
                .containsExactly("ergobench-core", "ergobench-sampler-chaotic", "ergobench-painter");
        assertThat(needs.remove("harness-spark")).containsExactly("ergobench-harness");
        assertThat(needs)
                .hasSizeGreaterThanOrEqualTo(7)
                .allSatisfy((module, needed) -> assertThat(needed).as(module).containsExactly("ergobench-core"));
    }

    @Test
    void sparkStaysInItsOwnModuleOutsideTheDefaultBuild() throws Exception {
        List<String> modules = inPom(".", "/project/modules/module");
        assertThat(modules).contains("harness").doesNotContain("harness-spark");
        for (String module : modules) {
            assertThat(inPom(module, "//dependency/groupId")).doesNotContain("org.apache.spark");
        }
    }

    @Test
    void theHarnessHasNoCodeForAnyTargetOrSampler() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("targets", "sampler", "stan")))
                .check(HARNESS);
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("cli", "chaos", "paper")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("painter", "lyapunov")))
                .check(HARNESS);
    }

    @Test
    void dataFlowsOneWay() {
        classes()
                .should()
                .resideInAnyPackage(Stream.concat(Stream.of("org.ergobench.harness"), Stream.of(packages(ORDER)))
                        .toArray(String[]::new))
                .check(HARNESS);
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(INTERNAL + ORDER.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i + 1, ORDER.size())))
                    .check(HARNESS);
        }
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + ".")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.ergobench.harness")
                .check(HARNESS);
    }

    @Test
    void chartsAndReportsReadOnlyTheResultFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("chart", "report", "compare")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        packages(List.of("draws", "load", "trial", "truth", "score", "timing", "check", "run")))
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Resolver.class, Catalog.class, Target.class, Sampler.class)
                .check(HARNESS);
    }
}
