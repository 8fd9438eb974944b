package sapwalk.runs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses RUNS = new ClassFileImporter()
            .importUrl(Batch.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void batchesKnowNoConsole() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("sapwalk.gui..", "sim.display..", "javax.swing..")
                .check(RUNS);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("(**)").should().beFreeOfCycles().check(RUNS);
    }
}
