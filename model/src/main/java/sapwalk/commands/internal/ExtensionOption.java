package sapwalk.commands.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sapwalk.extension.Extensions;
import sapwalk.params.LoadedExtension;

/** The option {@code --extension}. */
public final class ExtensionOption {
    @Option(
            names = "--extension",
            paramLabel = "FILE",
            description = "Add your own rules, keys and measures from a .java file or a jar; may be repeated.")
    private List<Path> files = new ArrayList<>();

    private @Nullable List<LoadedExtension> loaded;

    /** Returns the extensions, which are compiled once. */
    public List<LoadedExtension> load() {
        if (loaded == null) {
            loaded = files.stream()
                    .flatMap(file -> Extensions.load(file).stream())
                    .toList();
        }
        return loaded;
    }
}
