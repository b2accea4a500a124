package org.maxbalance.server;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/org/maxbalance/v1/"))
            .importPackages("org.maxbalance");

    @Test
    void theEngineKnowsNeitherVertxNorProtobuf() {
        noClasses()
                .that(not(resideInAPackage("org.maxbalance.server..")))
                .should()
                .dependOnClassesThat(resideInAnyPackage("io.vertx..", "com.google.protobuf..", "org.maxbalance.v1.."))
                .check(PRODUCT);
    }

    @Test
    void theServerUsesOnlyTheEnginesPublicPackages() {
        noClasses()
                .that(resideInAPackage("org.maxbalance.server.."))
                .should()
                .dependOnClassesThat(resideInAPackage("org.maxbalance.internal.."))
                .check(PRODUCT);
    }

    @Test
    void tasksKnowNoFrontDoor() {
        noClasses()
                .that(resideInAPackage("org.maxbalance.server.task"))
                .should()
                .dependOnClassesThat(resideInAnyPackage("io.vertx..", "picocli.."))
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
