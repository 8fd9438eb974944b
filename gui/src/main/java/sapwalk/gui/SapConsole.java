package sapwalk.gui;

import java.util.function.Consumer;
import sapwalk.gui.internal.Launcher;
import sapwalk.gui.internal.state.ModelLoader;
import sapwalk.gui.internal.state.NextRun;
import sapwalk.model.SapModel;
import sapwalk.params.Parameters;

/**
 * Opens MASON's console from Java, to watch a rule of one's own at work.
 *
 * <pre>{@code
 * SapConsole.open(
 *         Parameters.defaults().with("network.nodes", 30),
 *         model -> model.changePruningRule(usual -> (user, bought) -> {
 *             if (user.purchases() > 2) {
 *                 usual.prune(user, bought);
 *             }
 *         }));
 * }</pre>
 */
public final class SapConsole {
    private SapConsole() {}

    /**
     * Opens the windows on run 0 of network 0, and returns. Closing the console ends the process, as always in MASON.
     *
     * @param setUp adds rules, agents and observers, as in {@code Batch.withSetUp}. It is given each new model: the
     *     first, one for each change of parameters, and that of each checkpoint that is opened. It is called on a
     *     thread of the console's.
     * @throws sapwalk.BadInputException if the parameters or their files are at fault, or there is no display
     */
    public static void open(Parameters parameters, Consumer<SapModel> setUp) {
        Launcher.open(tasks -> {
            ModelLoader loader = new ModelLoader(parameters.extensions(), setUp, tasks);
            return new NextRun(loader, loader.make(parameters, 0), 0);
        });
    }
}
