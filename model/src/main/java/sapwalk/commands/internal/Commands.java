package sapwalk.commands.internal;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import sapwalk.BadInputException;
import sapwalk.internal.FileErrors;

/** Runs a command, and turns its failure into one message and an exit status. */
public final class Commands {
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;

    private Commands() {}

    public static int execute(Object command, PrintWriter out, PrintWriter err, String... args) {
        try {
            return new CommandLine(command)
                    .setOut(out)
                    .setErr(err)
                    // A node or a file may be called @something.
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((fault, given) -> explainUsage(fault, err))
                    .setExecutionExceptionHandler((failure, line, parsed) -> explain(failure, err))
                    .execute(args);
        } catch (OutOfMemoryError full) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            err.println("sapwalk: out of memory with a heap of " + megabytes + " MB. Give Java more, as in"
                    + " SAPWALK_JAVA_OPTS=-Xmx" + (megabytes / 512 + 2) + "g ./sapwalk ... (or java -Xmx...).");
            return FAILURE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int explainUsage(ParameterException fault, PrintWriter err) {
        String hint = "";
        if (fault instanceof UnmatchedArgumentException unknown
                && !unknown.getSuggestions().isEmpty()) {
            hint = " Did you mean " + unknown.getSuggestions().get(0) + "?";
        }
        err.println("sapwalk: " + fault.getMessage() + "." + hint + " See '"
                + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int explain(Exception failure, PrintWriter err) {
        if (failure instanceof BadInputException) {
            err.println("sapwalk: " + failure.getMessage());
            return BAD_INPUT;
        }
        if (failure instanceof UncheckedIOException disk) {
            err.println("sapwalk: " + disk.getMessage() + ": " + FileErrors.reason(requireNonNull(disk.getCause()))
                    + ". Put that right and give the same command again; saved work is kept.");
        } else {
            err.println("sapwalk: internal error. Please report it with the lines below.");
            failure.printStackTrace(err);
        }
        return FAILURE;
    }
}
