package sapwalk.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import sapwalk.advice.internal.command.AdviseCommand;
import sapwalk.batch.internal.RunCommand;
import sapwalk.cli.internal.options.Program;
import sapwalk.commands.internal.Commands;
import sapwalk.compare.internal.CompareCommand;
import sapwalk.fit.internal.command.FitCommand;
import sapwalk.paper.internal.ReproduceCommand;
import sapwalk.sensitivity.internal.SensitivityCommand;

/** The {@code sapwalk} command. */
@Command(
        name = "sapwalk",
        description = "Self-avoiding pruning walks on signed networks.",
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        usageHelpWidth = 100,
        footerHeading = "%nExamples:%n",
        footer = {
            "  sapwalk run                          walks on random networks",
            "  sapwalk run --network links.csv      your own network",
            "  sapwalk fit receipts.csv             a model of your own shop",
            "  sapwalk run --help                   a command's options and examples"
        })
public final class Main extends Program {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            StatsCommand.class,
            ReproduceCommand.class,
            GenerateCommand.class,
            FitCommand.class,
            CompareCommand.class,
            SensitivityCommand.class,
            AdviseCommand.class,
            GuiCommand.class);

    private final String firstWord;

    /** Has all commands, as the script for completion needs. */
    Main() {
        this("");
    }

    private Main(String firstWord) {
        this.firstWord = firstWord;
    }

    /** Reading the options of every command would slow the start, so a command that is named is the only one. */
    @Spec
    void addCommands(CommandSpec program) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(firstWord))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(command -> program.addSubcommand(null, new CommandLine(command)));
    }

    public static void main(String[] args) {
        System.exit(new Main(orHelp(args)[0]).runAlone(orHelp(args)));
    }

    /** Runs a command and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        return Commands.execute(new Main(orHelp(args)[0]), out, err, orHelp(args));
    }

    private static String[] orHelp(String[] args) {
        return args.length == 0 ? new String[] {"--help"} : args;
    }
}
