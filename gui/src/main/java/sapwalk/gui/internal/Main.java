package sapwalk.gui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sapwalk.BadInputException;
import sapwalk.commands.internal.Commands;
import sapwalk.commands.internal.ScenarioFlags;
import sapwalk.gui.internal.story.Programme;
import sapwalk.params.Parameters;

/** The {@code sapwalk gui} command. Flags win over {@code --set}, and that over the file, as in a batch. */
@Command(
        name = "sapwalk gui",
        description = "Watch and inspect the model in MASON's console.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        usageHelpWidth = 100,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  sapwalk gui                                   a small network, step by step",
            "  sapwalk gui params/catalogue.yaml             a market",
            "  sapwalk gui --network links.csv               your own network",
            "  sapwalk gui params/sf-sf.yaml --replay 3:17   one run of a batch"
        })
public final class Main implements Runnable {
    private static final Pattern REPLAY = Pattern.compile("(\\d{1,9}):(\\d{1,18})");

    /** Few enough nodes and links to follow each step by eye. */
    private static final String SMALL_SCENE =
            "network: {nodes: 24, positive: {meanDegree: 3.5}, negative: {meanDegree: 1.25}}";

    /** Tells on standard error when it makes MASON's folder. Kept here, or its level would be collected with it. */
    private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "PARAMS",
            description = "A YAML or JSON parameter file. Default: a random network of 24 nodes.")
    private @Nullable Path file;

    @Mixin
    private ScenarioFlags flags = new ScenarioFlags();

    @Option(
            names = "--replay",
            paramLabel = "NETWORK:RUN",
            description = "Show this run of what 'sapwalk run' does with the same arguments. Both count from 0.")
    private @Nullable String replay;

    Main() {}

    public static void main(String[] args) {
        PREFERENCES_LOG.setLevel(Level.WARNING);
        int status = execute(new PrintWriter(System.err, true, UTF_8), args);
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Returns the exit status, with the windows still open if it is 0. */
    static int execute(PrintWriter err, String... args) {
        return Commands.execute(new Main(), new PrintWriter(System.out, true, UTF_8), err, args);
    }

    @Override
    public void run() {
        SapwalkConsole console = Launcher.open(programme());
        if (replay != null) {
            SwingUtilities.invokeLater(() -> {
                console.setIncrementSeedOnStop(false);
                console.pressPause();
            });
        }
    }

    /** Checks the arguments now, and leaves the network to be read later. */
    Supplier<Programme> programme() {
        Matcher place = REPLAY.matcher(replay == null ? "0:0" : replay.strip());
        if (!place.matches()) {
            throw new BadInputException(
                    "--replay takes NETWORK:RUN, two whole numbers from 0 such as 0:17, not '" + replay + "'.");
        }
        Parameters parameters = parameters();
        return () -> new Programme(
                parameters, Integer.parseInt(place.group(1)), Long.parseLong(place.group(2)), model -> {});
    }

    private Parameters parameters() {
        Parameters parameters;
        if (file != null) {
            parameters = Parameters.read(file);
        } else {
            parameters =
                    replay == null && flags.network().isEmpty() ? Parameters.parse(SMALL_SCENE) : Parameters.defaults();
        }
        return flags.applyTo(parameters);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"sapwalk " + Objects.requireNonNullElse(version, "development")};
        }
    }
}
