package sapwalk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import sapwalk.model.SapModel;

class ArchitectureTest {
    private static final JavaClasses MODEL = new ClassFileImporter()
            .importUrl(SapModel.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void theModelKnowsNoDisplay() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javax.swing..", "java.awt..", "sim.display..", "sim.portrayal..")
                .check(MODEL);
    }

    @Test
    void theModelNeverEndsTheProcess() {
        noClasses().should().callMethod(System.class, "exit", int.class).check(MODEL);
    }

    @Test
    void theModelHasNoStaticVariables() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(MODEL);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("(**)").should().beFreeOfCycles().check(MODEL);
    }
}
