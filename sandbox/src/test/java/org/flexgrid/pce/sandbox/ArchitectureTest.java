package org.flexgrid.pce.sandbox;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.flexgrid.pce.app.connection.Request;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.flexgrid");
    private static final String[] OUTSIDE_THE_ENGINE = {
        "..pce.app..", "..pce.cli..", "..pce.planner..", "..pce.sandbox..", "..pce.milp..", "..pce.ui..", "..emulator.."
    };

    @Test
    void theEngineIsPlainJava() {
        noClasses()
                .that()
                .resideOutsideOfPackages(OUTSIDE_THE_ENGINE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(OUTSIDE_THE_ENGINE)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("org.onosproject..", "org.onlab..", "com.google.ortools..")
                .check(CLASSES);
    }

    @Test
    void theEmulatorIsAnIndependentWitness() {
        noClasses()
                .that()
                .resideInAPackage("..emulator..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..pce.app..", "..pce.spectrum..", "..pce.solver..", "..pce.transmission..")
                .check(CLASSES);
    }

    @Test
    void theControllerRunsNothingOfTheEmulatorOrThePlanner() {
        noClasses()
                .that()
                .resideInAnyPackage("..pce.app..", "..pce.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..emulator..", "..pce.sandbox..", "..pce.planner..", "..pce.milp..")
                .check(CLASSES);
    }

    @Test
    void theApplicationsPackagesHaveNoCycle() {
        slices().matching("org.flexgrid.pce.app.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void computingAPathReachesNoStoreOrServiceOfOnos() {
        assertThat(storesReachedFrom("path")).isEmpty();
        assertThat(storesReachedFrom("add")).contains("ConsistentMap");
    }

    /** Follows every call and method reference from one of the service's methods. */
    private static Set<String> storesReachedFrom(String method) {
        Set<String> stores = new TreeSet<>();
        Set<JavaCodeUnit> seen = new HashSet<>();
        Deque<JavaCodeUnit> open = new ArrayDeque<>(List.of(
                CLASSES.get("org.flexgrid.pce.app.FlexgridManager").getMethod(method, Request.class.getName())));
        while (!open.isEmpty()) {
            for (JavaAccess<?> access : open.remove().getAccessesFromSelf()) {
                String owner = access.getTargetOwner().getName();
                if (owner.matches("org\\.onosproject\\..*(Service|Store|ConsistentMap|AtomicCounter)")) {
                    stores.add(access.getTargetOwner().getSimpleName());
                } else if (owner.startsWith("org.flexgrid")
                        && access.getTarget().resolveMember().orElse(null) instanceof JavaCodeUnit called
                        && seen.add(called)) {
                    open.add(called);
                }
            }
        }
        return stores;
    }
}
