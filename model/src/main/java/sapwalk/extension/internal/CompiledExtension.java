package sapwalk.extension.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import sapwalk.params.Key;
import sapwalk.params.LoadedExtension;

/**
 * An extension whose class is loaded.
 *
 * @param file where the class came from, unless it is part of the running program
 */
public record CompiledExtension(
        String name, List<Key<?>> keys, String checksum, Supplier<?> instances, Optional<CodeFile> file)
        implements LoadedExtension {
    @Override
    public Object newInstance() {
        return instances.get();
    }
}
