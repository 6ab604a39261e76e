package org.ergobench.internal.spark;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The compiler sees both sides at once, and would let one name a class that its loader cannot find. */
class IsolationTest {
    private static final String SPARK_SIDE = "org.ergobench.internal.spark";

    private final JavaClasses all = new ClassFileImporter().importPath("target/classes");

    @Test
    void sparksSideSeesNothingOfErgobench() {
        classes()
                .that()
                .resideInAPackage(SPARK_SIDE)
                .should()
                .onlyDependOnClassesThat(
                        resideInAnyPackage(SPARK_SIDE, "java..", "scala..", "org.apache.spark..", "org.jspecify.."))
                .check(all);
    }

    @Test
    void ergobenchsSideSeesOnlyTheBridge() {
        classes()
                .that()
                .resideOutsideOfPackage(SPARK_SIDE)
                .should()
                .onlyDependOnClassesThat(not(resideInAnyPackage(SPARK_SIDE, "scala..", "org.apache.spark.."))
                        .or(belongToAnyOf(Cluster.class)))
                .check(all);
    }
}
