package sapwalk.gui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sapwalk.BadInputException;
import sapwalk.commands.internal.Commands;
import sapwalk.commands.internal.ScenarioFlags;
import sapwalk.gui.internal.inspect.ReadingDialog;
import sapwalk.gui.internal.state.InputFile;
import sapwalk.gui.internal.state.LoadedModel;
import sapwalk.gui.internal.state.ModelLoader;
import sapwalk.gui.internal.state.NextRun;
import sapwalk.gui.internal.state.TaskRunner;
import sapwalk.params.FileKeys;
import sapwalk.params.Parameters;

/** The {@code sapwalk gui} command. Flags win over {@code --set}, and that over the file, as in a batch. */
@Command(
        name = "sapwalk gui",
        description = "Watch and inspect the model in MASON's console.",
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        usageHelpWidth = 100,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  sapwalk gui                                   a small network, step by step",
            "  sapwalk gui params/catalogue.yaml             a market",
            "  sapwalk gui links.csv                         your own network",
            "  sapwalk gui results/shop                      a shop that sapwalk fit wrote",
            "  sapwalk gui params/sf-sf.yaml --replay 3:17   one run of a batch"
        })
public final class Main implements Runnable {
    private static final Pattern REPLAY = Pattern.compile("(\\d{1,9}):(\\d{1,18})");

    /** Few enough nodes and links to follow each step by eye. */
    private static final String SMALL_SCENE =
            "network: {nodes: 24, positive: {meanDegree: 3.5}, negative: {meanDegree: 1.25}}";

    /**
     * Java logs that it has made a folder for MASON's preferences. The logger keeps its level only while it is held.
     */
    private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A network, a scenario, a checkpoint, or the folder of a fit or a result."
                    + " Default: a random network of 24 nodes.")
    private @Nullable Path file;

    @Mixin
    private ScenarioFlags flags = new ScenarioFlags();

    @Option(
            names = "--replay",
            paramLabel = "NETWORK:RUN",
            description = "Show this run of what 'sapwalk run' does with the same arguments. Both count from 0.")
    private @Nullable String replay;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec command;

    public static void main(String[] args) {
        PREFERENCES_LOG.setLevel(Level.WARNING);
        int status = execute(new PrintWriter(System.err, true, UTF_8), args);
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Returns the exit status, with the windows still open if it is 0. */
    static int execute(PrintWriter err, String... args) {
        return Commands.execute(new Main(), Commands.standardOutput(), err, args);
    }

    @Override
    public void run() {
        Optional<InputFile> source = source();
        Launcher.open(nextRun())
                .ifPresent(console -> SwingUtilities.invokeLater(() -> {
                    source.ifPresent(console::startedWith);
                    if (replay != null) {
                        console.setIncrementSeedOnStop(false);
                        console.pressPause();
                    }
                }));
    }

    /** Checks the arguments now, and leaves the network to be read later. */
    Function<TaskRunner, NextRun> nextRun() {
        Matcher place = REPLAY.matcher(replay == null ? "0:0" : replay.strip());
        if (!place.matches()) {
            throw new BadInputException(
                    "--replay takes NETWORK:RUN, two whole numbers from 0 such as 0:17, not '" + replay + "'.");
        }
        Function<ModelLoader, LoadedModel> opening = opening(Integer.parseInt(place.group(1)));
        return tasks -> {
            ModelLoader loader = new ModelLoader(flags.extensions(), model -> {}, tasks);
            LoadedModel first = opening.apply(loader);
            return new NextRun(
                    loader, first, replay == null ? first.history().model().run() : Long.parseLong(place.group(2)));
        };
    }

    private Optional<InputFile> source() {
        return file != null ? Optional.of(InputFile.of(file)) : flags.network().map(InputFile::ofNetwork);
    }

    private Function<ModelLoader, LoadedModel> opening(int networkIndex) {
        if (file == null) {
            Parameters start =
                    replay == null && flags.network().isEmpty() ? Parameters.parse(SMALL_SCENE) : Parameters.defaults();
            Parameters parameters = withFlags(start);
            return loader -> loader.make(parameters, networkIndex);
        }
        InputFile source = InputFile.of(file);
        return switch (source.kind()) {
            case SCENARIO -> {
                Parameters parameters = flags.read(Optional.of(source.file()));
                yield loader -> source.explain(loader.make(parameters, networkIndex));
            }
            case NETWORK -> {
                refuse("is a network", "--network");
                Parameters parameters = withFlags(Parameters.defaults().with(FileKeys.FILE.name(), source.file()));
                // After --set or --replay a refusal may be of those flags, which the dialog could not mend.
                yield given("--set") || given("--replay")
                        ? loader -> loader.make(parameters, networkIndex)
                        : loader -> ReadingDialog.readOrAsk(
                                null, parameters, options -> loader.make(options, networkIndex));
            }
            case CHECKPOINT -> {
                refuse("is a checkpoint, with its own parameters and run", "--network", "--seed", "--set", "--replay");
                yield loader -> loader.readCheckpoint(source.file());
            }
        };
    }

    private Parameters withFlags(Parameters parameters) {
        return flags.applyTo(parameters.withExtensions(flags.extensions()));
    }

    private boolean given(String option) {
        return command.commandLine().getParseResult().hasMatchedOption(option);
    }

    private void refuse(String because, String... options) {
        for (String option : options) {
            if (given(option)) {
                throw new BadInputException(file + " " + because + ". Leave out " + option + ".");
            }
        }
    }
}
