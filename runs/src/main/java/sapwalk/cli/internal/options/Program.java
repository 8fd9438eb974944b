package sapwalk.cli.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import sapwalk.commands.internal.Commands;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.work.Runner;

/** What the commands of one process share: where their runs are done, and a watch on the heap. */
public abstract class Program implements Commands.KnowsItsMemory {
    private final HeapWatch heap = new HeapWatch();
    private String waysToSaveMemory = "";

    /** Returns the program that a command is part of. */
    static Program of(@Nullable CommandSpec command) {
        return (Program) requireNonNull(command).root().userObject();
    }

    /** Returns where runs are done, if that is not on this machine's threads. */
    protected Optional<Runner> cluster() {
        return Optional.empty();
    }

    /** Runs a command as the whole work of this process, and returns its exit status. */
    protected final int runAlone(String... args) {
        System.setProperty("java.awt.headless", "true");
        heap.willSay(Commands.outOfMemory(""));
        heap.start();
        return Commands.execute(this, Commands.standardOutput(), new PrintWriter(System.err, true, UTF_8), args);
    }

    /** The advice is worded now, since there may be no memory for that when it is needed. */
    final void willRun(Parameters parameters) {
        waysToSaveMemory = MemoryAdvice.on(parameters, cluster().isEmpty());
        heap.willSay(Commands.outOfMemory(waysToSaveMemory));
    }

    @Override
    public final String waysToSaveMemory() {
        return waysToSaveMemory;
    }
}
