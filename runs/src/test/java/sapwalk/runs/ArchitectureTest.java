package sapwalk.runs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URL;
import java.util.List;
import org.apache.logging.log4j.Logger;
import org.junit.jupiter.api.Test;
import sapwalk.model.SapModel;

class ArchitectureTest {
    private static final JavaClasses RUNS = new ClassFileImporter().importUrl(location(Batch.class));

    @Test
    void batchesKnowNoConsole() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("sapwalk.gui..", "sim.display..", "javax.swing..")
                .check(RUNS);
    }

    @Test
    void noLoggerIsMadeBeforeThereIsSomethingToSay() {
        // Starting Log4j takes a quarter of a small run's time.
        noFields()
                .should()
                .haveRawType(Logger.class)
                .check(new ClassFileImporter().importUrls(List.of(location(Batch.class), location(SapModel.class))));
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("(**)").should().beFreeOfCycles().check(RUNS);
    }
}
