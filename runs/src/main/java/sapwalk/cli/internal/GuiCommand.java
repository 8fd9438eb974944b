package sapwalk.cli.internal;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;
import sapwalk.BadInputException;

/** Lists {@code gui} in the help. The launcher sends that command to the other jar. */
@Command(name = "gui", description = "Watch and inspect the model in MASON's console.")
final class GuiCommand implements Runnable {
    @Unmatched
    private List<String> arguments = new ArrayList<>();

    @Override
    public void run() {
        throw new BadInputException(
                "the console is in a jar of its own. Run: java -jar sapwalk-gui.jar " + String.join(" ", arguments));
    }
}
