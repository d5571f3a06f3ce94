package org.stiefelexplorer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "linalg",
            "problem",
            "relaxation",
            "theory",
            "rounding",
            "experiment",
            "plot",
            "figures",
            "files",
            "cli",
            "ui");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.stiefelexplorer");

    private static String[] packages(List<String> layers) {
        return layers.stream()
                .map(layer -> "org.stiefelexplorer." + layer + "..")
                .toArray(String[]::new);
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
                    .check(SOURCE);
        }
        classes()
                .that()
                .doNotHaveSimpleName("Main")
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .resideInAnyPackage(packages(LAYERS))
                .check(SOURCE);
    }

    @Test
    void plotsKnowNoOptimisation() {
        noClasses()
                .that()
                .resideInAPackage("..plot")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(LAYERS.subList(1, 6)))
                .check(SOURCE);
    }

    @Test
    void onlyTheWindowUsesJavaFxAndOnlyLinalgUsesEjml() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.stiefelexplorer.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackage("..linalg")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.ejml..")
                .check(SOURCE);
    }

    @Test
    void screensShareOnlyTheKitAndModelsKnowNoControls() {
        SlicesRuleDefinition.slices()
                .matching("org.stiefelexplorer.ui.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("..ui.."),
                        JavaClass.Predicates.resideInAPackage("..ui.kit.."))
                .check(SOURCE);
        SlicesRuleDefinition.slices()
                .matching("org.stiefelexplorer.ui.internal.(*)..")
                .should()
                .notDependOnEachOther()
                .check(SOURCE);
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Model")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx.scene..")
                .check(SOURCE);
    }

    /** These accessors stay for released programs. In our own code they would drop the user's schemes, or throw. */
    @Test
    void nothingAssumesThatASchemeIsBuiltIn() {
        noClasses()
                .should()
                .accessTargetWhere(
                        DescribedPredicate.describe(
                                "an accessor for built-in schemes alone",
                                access -> access.getTarget()
                                        .getFullName()
                                        .matches(
                                                ".*\\.experiment\\.((Samples|RoundingSteps)\\.scheme|(Run|Sweep)\\.schemes|Sweep\\$Point\\.scores)\\(\\)")))
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }
}
