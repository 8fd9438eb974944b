package sapwalk.gui.internal.state;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import sapwalk.BadInputException;
import sapwalk.internal.FileErrors;
import sapwalk.model.Checkpoints;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.generate.NetworkChanges;
import sapwalk.params.FileKeys;
import sapwalk.params.LoadedExtension;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.table.internal.text.Words;

/**
 * Makes each {@link LoadedModel}. All work that grows with the network is done here, in a task that touches nothing
 * that the windows show. So a task that is refused or cancelled leaves no trace.
 *
 * @param extensions the extensions that the console was started with; it loads no others
 * @param setUp adds outside rules, agents and observers to each model
 */
public record ModelLoader(List<LoadedExtension> extensions, Consumer<SapModel> setUp, TaskRunner tasks) {
    private static final Logger LOG = LogManager.getLogger(ModelLoader.class);
    private static final String PREPARING = "Preparing the picture";

    /** Reads all files anew. Of a sweep it takes the first point. */
    public LoadedModel make(Parameters parameters, int networkIndex) {
        List<Parameters> points = parameters.points();
        Parameters first = points.get(0);
        requireNetwork(first, networkIndex);
        LoadedModel made = tasks.run(stages -> {
            stages.accept(reading(first));
            return onNewNetwork(Scenario.of(first), networkIndex, stages);
        });
        if (parameters.sweptKeys().isEmpty()) {
            return made;
        }
        String choice = "These parameters sweep " + points.size() + " points. The console shows the first: "
                + first.describe(parameters.sweptKeys()) + ". Choose another in the Model tab or with --set.";
        LOG.info(choice);
        return made.withWarning(choice);
    }

    /** Makes a model of changed parameters. It reuses the earlier model's files and network where the change allows. */
    LoadedModel remake(LoadedModel earlier, Parameters changed, int networkIndex) {
        requireNetwork(changed, networkIndex);
        SapModel model = earlier.history().model();
        boolean sameNetwork = networkIndex == model.networkIndex()
                && NetworkChanges.recipe(changed).equals(NetworkChanges.recipe(model.parameters()));
        return tasks.run(stages -> {
            stages.accept(reading(changed));
            Scenario scenario =
                    earlier.scenario().map(read -> read.with(changed)).orElseGet(() -> Scenario.of(changed));
            return sameNetwork
                    ? onNetwork(
                            scenario,
                            model.network(),
                            networkIndex,
                            earlier.history().prepared()::reusedFor,
                            stages)
                    : onNewNetwork(scenario, networkIndex, stages);
        });
    }

    public LoadedModel readCheckpoint(Path file) {
        return tasks.run(stages -> {
            stages.accept("Reading " + file.getFileName());
            // Reading through a channel ends when the thread is interrupted.
            try (InputStream in = Channels.newInputStream(FileChannel.open(file))) {
                SapModel model = Checkpoints.read(in, extensions, setUp);
                stages.accept(PREPARING);
                return new LoadedModel(RunHistory.of(model), Optional.empty(), leftOut(model));
            } catch (IOException unreadable) {
                throw FileErrors.cannotRead(file, unreadable);
            } catch (BadInputException fault) {
                throw fault.at(file.toString());
            }
        });
    }

    private List<String> leftOut(SapModel saved) {
        return extensions.stream()
                .map(LoadedExtension::name)
                .filter(name -> !saved.parameters().extensionChecksums().containsKey(name))
                .map(name -> "The checkpoint was made without the extension " + name + ", and so goes on without it.")
                .toList();
    }

    private LoadedModel onNewNetwork(Scenario scenario, int index, Consumer<String> stages) {
        Parameters parameters = scenario.parameters();
        stages.accept(
                parameters.readsNetwork()
                        ? "Making the network"
                        : "Making a network of " + Words.count(parameters.get(NetworkKeys.NODES), "node"));
        return onNetwork(scenario, scenario.network(index), index, PreparedNetwork::of, stages);
    }

    private LoadedModel onNetwork(
            Scenario scenario,
            SignedNetwork network,
            int index,
            Function<SapModel, PreparedNetwork> prepare,
            Consumer<String> stages) {
        stages.accept("Setting up the model");
        SapModel model = scenario.model(network, index);
        setUp.accept(model);
        stages.accept(PREPARING);
        return new LoadedModel(RunHistory.of(model, prepare.apply(model)), Optional.of(scenario), List.of());
    }

    private static String reading(Parameters parameters) {
        return parameters
                .get(FileKeys.FILE)
                .map(file -> "Reading " + file.getFileName())
                .orElse("Reading the scenario");
    }

    private static void requireNetwork(Parameters parameters, int index) {
        if (index > 0 && !parameters.hasRandomNetwork()) {
            throw new BadInputException("there is no network " + index + ": a file gives one, and its number is 0.");
        }
    }
}
