package sapwalk.commands.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import sapwalk.extension.internal.CodeFile;
import sapwalk.internal.FileErrors;
import sapwalk.internal.FullHeap;

/** Runs a command, and turns its failure into one message and an exit status. */
public final class Commands {
    public static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;

    /** A command that knows which keys take its memory. */
    public interface KnowsItsMemory {
        /** Returns a sentence with a space before it, or empty text. */
        String waysToSaveMemory();
    }

    /** What {@code --version} prints. */
    public static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Commands.class.getPackage().getImplementationVersion();
            return new String[] {"sapwalk " + Objects.requireNonNullElse(version, "development")};
        }
    }

    private Commands() {}

    public static int execute(Object command, PrintWriter out, PrintWriter err, String... args) {
        int status;
        try {
            Arrays.stream(args).forEach(FileErrors::requireNameable);
            FileErrors.requireNameable(System.getProperty("user.dir"));
            status = new CommandLine(command)
                    .setOut(out)
                    .setErr(err)
                    // A node or a file may be called @something.
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((fault, given) -> explainUsage(fault, err))
                    .setExecutionExceptionHandler((failure, line, parsed) -> explain(command, failure, err))
                    .execute(args);
        } catch (RuntimeException | Error failure) {
            status = explain(command, failure, err);
        }
        if (out.checkError()) {
            err.println("sapwalk: cannot write to standard output.");
            status = Math.max(status, FAILURE);
        }
        err.flush();
        return status;
    }

    public static String outOfMemory(String waysToSave) {
        return "sapwalk: " + describeFullHeap(waysToSave);
    }

    /** Says that the heap is full, and how to ask for about twice as much. */
    public static String describeFullHeap(String waysToSave) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory with a heap of " + megabytes + " MB." + waysToSave
                + (waysToSave.isEmpty() ? " Give" : " Or give") + " Java more, as in SAPWALK_JAVA_OPTS=-Xmx"
                + (megabytes / 512 + 2) + "g sapwalk ... (or java -Xmx...).";
    }

    /** Returns standard output, which notes every failure but that of a reader such as {@code head} having enough. */
    public static PrintWriter standardOutput() {
        OutputStream stream = new FileOutputStream(FileDescriptor.out) {
            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                try {
                    super.write(bytes, from, count);
                } catch (IOException failure) {
                    if (!FileErrors.reason(failure).contains("pipe")) {
                        throw failure;
                    }
                }
            }
        };
        return new PrintWriter(stream, true, UTF_8);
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

    private static int explain(Object command, Throwable failure, PrintWriter err) {
        if (FullHeap.caused(failure)) {
            err.println(outOfMemory(command instanceof KnowsItsMemory known ? known.waysToSaveMemory() : ""));
            return FAILURE;
        }
        Optional<String> usersFault = CodeFile.describeUsersFault(failure);
        if (usersFault.isPresent()) {
            err.println("sapwalk: " + usersFault.get());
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
