package sapwalk.params;

import java.util.List;

/** An extension that is ready to join parameters. {@code sapwalk.extension.Extensions} loads one. Immutable. */
public interface LoadedExtension {
    /** Returns the name, which is also the section of its keys. */
    String name();

    /** Returns the SHA-256 of its code, in hexadecimal. */
    String checksum();

    List<Key<?>> keys();

    /** Returns a new {@code Extension}, for one model. */
    Object newInstance();
}
