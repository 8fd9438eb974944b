package sapwalk.extension.internal;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A class of a user's.
 *
 * @param file where it came from, unless it is part of the running program
 */
public record UserClass<T>(Supplier<? extends T> instances, String checksum, Optional<CodeFile> file) {}
