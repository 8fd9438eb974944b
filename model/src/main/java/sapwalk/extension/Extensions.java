package sapwalk.extension;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import sapwalk.extension.internal.CodeFile;
import sapwalk.extension.internal.CompiledExtension;
import sapwalk.internal.Checksums;
import sapwalk.params.LoadedExtension;

/**
 * Loads {@link Extension}s, for {@link sapwalk.params.Parameters#withExtensions} and
 * {@link sapwalk.params.Parameters#read(Path, List)}. This is the
 * only way in for code: no parameter file, result or checkpoint loads any.
 *
 * <pre>{@code
 * Parameters promoted = Parameters.defaults().withExtensions(Extensions.of(Promotion::new));
 * Results results = Batch.of(promoted.with("promotion.reach", 0.1)).run();
 * }</pre>
 */
public final class Extensions {
    private Extensions() {}

    /**
     * Returns the extensions in a Java source file or a jar, by the names of their classes. Every fault, such as a
     * compile error, is a {@link sapwalk.BadInputException}.
     */
    public static List<LoadedExtension> load(Path file) {
        CodeFile code = CodeFile.read(file);
        return code.load(Extension.class).stream()
                .map(instances -> loaded(instances, code.checksum(), Optional.of(code)))
                .toList();
    }

    /**
     * Returns an extension of this program, in a list of one. Its checksum is of the jar or folder that its class came
     * from.
     *
     * @param instances gives a new instance each time, such as {@code Promotion::new}
     */
    public static List<LoadedExtension> of(Supplier<? extends Extension> instances) {
        String checksum = Checksums.ofCodeAround(instances.get().getClass());
        return List.of(loaded(instances, checksum, Optional.empty()));
    }

    private static LoadedExtension loaded(
            Supplier<? extends Extension> instances, String checksum, Optional<CodeFile> file) {
        Extension first = instances.get();
        return new CompiledExtension(first.name(), List.copyOf(first.keys()), checksum, instances, file);
    }
}
