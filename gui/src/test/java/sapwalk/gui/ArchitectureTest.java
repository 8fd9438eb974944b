package sapwalk.gui;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import sapwalk.model.User;

class ArchitectureTest {
    private static final JavaClasses GUI = new ClassFileImporter()
            .importUrl(SapConsole.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void packagesFormNoCycles() {
        slices().matching("(**)").should().beFreeOfCycles().check(GUI);
    }

    @Test
    void nothingDrawsFromTheRandomNumbersOfAUser() {
        noClasses().should().callMethod(User.class, "random").check(GUI);
    }
}
