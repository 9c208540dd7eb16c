package dev.fife.backend;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

final class ArchitectureTest {
    private static final List<String> MODULES =
            List.of("dev.fife.vm..", "dev.fife.hyperlinks..", "dev.fife.generators..", "dev.fife.backend..");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.fife");

    @Test
    void eachModuleDependsOnlyOnThoseBeforeIt() {
        for (int i = 0; i < MODULES.size() - 1; i++) {
            String[] later = MODULES.subList(i + 1, MODULES.size()).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(MODULES.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(PRODUCT);
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.fife.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyTheBackendKnowsOfDatabasesAndHttp() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.fife.backend..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.h2..", "org.postgresql..", "io.javalin..")
                .check(PRODUCT);
    }
}
