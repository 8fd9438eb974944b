package sapwalk.extension.internal;

import java.util.List;
import sapwalk.params.Key;
import sapwalk.params.LoadedExtension;

/** An extension with its code. */
public record CompiledExtension(String name, List<Key<?>> keys, UserClass<?> code) implements LoadedExtension {
    @Override
    public String checksum() {
        return code.checksum();
    }

    @Override
    public Object newInstance() {
        return code.instances().get();
    }
}
