package sapwalk.cli.internal;

import picocli.CommandLine.Option;
import sapwalk.results.internal.Rework;

/** The option {@code --remake}. */
final class RemakeOption {
    @Option(names = "--remake", description = "Make the result again if any of its files is gone, changed or damaged.")
    private boolean given;

    Rework rework() {
        return rework(Rework.Extending.IMPOSSIBLE);
    }

    Rework rework(Rework.Extending extending) {
        return new Rework(extending, given);
    }
}
