package sapwalk.cli.internal;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;

/** The command that is being run, as one would type it into a shell. */
final class CommandText {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d_%+=:,./@-]+");

    private CommandText() {}

    static String of(CommandSpec command) {
        CommandSpec root = command.root();
        return root.commandLine().getParseResult().originalArgs().stream()
                .map(word -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", root.name() + " ", ""));
    }
}
