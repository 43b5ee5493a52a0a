package org.flexgrid.pce.sandbox;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.flexgrid");
    private static final String[] OUTSIDE_THE_ENGINE = {
        "..pce.app..",
        "..pce.cli..",
        "..pce.tapi..",
        "..pce.planner..",
        "..pce.sandbox..",
        "..pce.milp..",
        "..pce.ui..",
        "..pce.benchmarks..",
        "..emulator..",
        "..netconf.."
    };

    /** A package imports only from the lines above its own. A dot is the root. docs/architecture.md explains them. */
    private static final List<String> ENGINE_LAYERS = List.of(
            ".",
            "spectrum",
            "network",
            "routing",
            "transmission",
            "transmission.equipment",
            "demand",
            "plan",
            "check candidate",
            "diagnosis solver.bound",
            "solver online",
            "solver.greedy",
            "solver.* online.*",
            "registry",
            "restoration simulation",
            "format",
            "format.table",
            "format.network",
            "format.demand",
            "format.plan",
            "api");

    private static final List<String> APPLICATION_LAYERS = List.of(
            "api event cluster time driver",
            "config durable",
            "topology",
            "inventory",
            "connection",
            "store placement",
            "report",
            "provision service",
            "intent job json",
            "reconcile rest",
            ".");

    private static final List<String> NETCONF_LAYERS =
            List.of("xml", "session", "model", "openroadm openconfig", "device", "onos", "rest cli");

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
                .resideInAnyPackage("..pce.app..", "..pce.cli..", "..pce.tapi..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..emulator..", "..pce.sandbox..", "..pce.planner..", "..pce.milp..")
                .check(CLASSES);
    }

    @Test
    void theNetconfApplicationSharesNothingWithThePceOrItsWitness() {
        noClasses()
                .that()
                .resideInAPackage("org.flexgrid.netconf..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.flexgrid.pce..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("org.flexgrid.pce..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.flexgrid.netconf..")
                .check(CLASSES);
        assertThat(breaches(
                        "org.flexgrid.netconf",
                        NETCONF_LAYERS,
                        CLASSES.that(JavaClass.Predicates.resideInAPackage("org.flexgrid.netconf.."))))
                .isEmpty();
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.flexgrid.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        try (Stream<Path> sources = Files.find(
                Path.of(".."), 14, (path, attributes) -> path.toString().matches(".*/src/main/java/.*[.]java"))) {
            assertThat(sources.map(Path::getParent).distinct())
                    .hasSizeGreaterThan(50)
                    .allSatisfy(folder -> assertThat(folder.resolve("package-info.java"))
                            .content()
                            .startsWith("/**"));
        }
    }

    @Test
    void theEngineKeepsToItsLayers() {
        assertThat(breaches(
                        "org.flexgrid.pce",
                        ENGINE_LAYERS,
                        CLASSES.that(JavaClass.Predicates.resideOutsideOfPackages(OUTSIDE_THE_ENGINE))))
                .isEmpty();
    }

    @Test
    void theApplicationKeepsToItsLayers() {
        assertThat(breaches(
                        "org.flexgrid.pce.app",
                        APPLICATION_LAYERS,
                        CLASSES.that(JavaClass.Predicates.resideInAPackage("..pce.app.."))))
                .isEmpty();
    }

    @Test
    void tapiIsAnAdapterOnTheServices() {
        JavaClasses tapi = CLASSES.that(JavaClass.Predicates.resideInAPackage("..pce.tapi.."));
        assertThat(breaches("org.flexgrid.pce.tapi", List.of("restconf", "context", "order", "."), tapi))
                .isEmpty();
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org.onosproject..*(Service|Store)|.*app.(store|provision|placement)..*")
                .check(tapi);
    }

    /** Each package that is in no layer, and each import of one that is not in a layer above its own. */
    private static Set<String> breaches(String root, List<String> layers, JavaClasses classes) {
        ToIntFunction<JavaClass> layerOf = type -> IntStream.range(0, layers.size())
                .filter(layer -> Stream.of(layers.get(layer).split(" "))
                        .anyMatch(name -> type.getPackageName()
                                .matches(name.equals(".") ? root : root + "." + name.replace("*", "\\w+"))))
                .findFirst()
                .orElse(-1);
        Set<String> found = new TreeSet<>();
        for (JavaClass type : classes) {
            int own = layerOf.applyAsInt(type);
            if (own < 0) {
                found.add(type.getPackageName() + " is in no layer");
            }
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .filter(used -> !used.getPackageName().equals(type.getPackageName())
                            && layerOf.applyAsInt(used) >= Math.max(0, own))
                    .forEach(used -> found.add(type.getName() + " uses " + used.getName()));
        }
        return found;
    }

    @Test
    void theApplicationUsesNoSolverOrSearchDirectly() {
        noClasses()
                .that()
                .resideInAnyPackage("..pce.app..", "..pce.cli..", "..pce.tapi..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..pce.candidate", "..pce.simulation", "..pce.solver.*", "..pce.online.*")
                .check(CLASSES);
    }

    @Test
    void theCheckerSharesNoSearchWithTheSolvers() {
        noClasses()
                .that()
                .resideInAPackage("..pce.check")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("..pce.routing")
                        .and(DescribedPredicate.not(JavaClass.Predicates.simpleName("Route")))
                        .or(JavaClass.Predicates.simpleName("DemandRoutes")))
                .check(CLASSES);
    }

    @Test
    void theServiceAndWhatItDrivesKnowNoJson() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..pce.app",
                        "..app.service",
                        "..app.report",
                        "..app.job",
                        "..app.provision",
                        "..app.placement",
                        "..app.reconcile")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("com.fasterxml..*|.*format.(Element|Json.*)")
                .check(CLASSES);
    }

    @Test
    void placementAsksNoServiceOfOnos() {
        noClasses()
                .that()
                .resideInAPackage("..app.placement")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org.onosproject..*(Service|Store)|.*\\.Inventory")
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
        Deque<JavaCodeUnit> open =
                new ArrayDeque<>(List.of(CLASSES.get("org.flexgrid.pce.app.FlexgridManager").getMethods().stream()
                        .filter(own -> own.getName().equals(method))
                        .findFirst()
                        .orElseThrow()));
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
