package sapwalk.extension.internal;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import sapwalk.BadInputException;
import sapwalk.internal.Checksums;
import sapwalk.internal.FileErrors;
import sapwalk.internal.MisuseException;

/**
 * A file of a user's code.
 *
 * @param given the source file or jar
 * @param jar its classes
 * @param checksum of the given file
 */
public record CodeFile(Path given, Path jar, String checksum) {
    /** Stack traces carry the name of a class's loader, which tells a user's fault from ours. */
    private static final String LOADER = "extension";

    /** Takes a jar as it is, and compiles a source file. */
    public static CodeFile read(Path file) {
        String checksum = Checksums.ofFile(file);
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (!name.endsWith(".java") && !name.endsWith(".jar")) {
            throw new BadInputException("--extension takes a .java file or a .jar, not " + file + ".");
        }
        return new CodeFile(file, name.endsWith(".jar") ? file : SourceFile.compile(file), checksum);
    }

    /** Returns a source of instances for each concrete class of this type, in the order of the classes' names. */
    public <T> List<Supplier<T>> load(Class<T> type) {
        List<Supplier<T>> found = new ArrayList<>();
        List<String> unloadable = new ArrayList<>();
        try (ZipFile entries = new ZipFile(jar.toFile())) {
            // The loader must stay open for as long as its classes are in use.
            ClassLoader loader =
                    new URLClassLoader(LOADER, new URL[] {jar.toUri().toURL()}, type.getClassLoader());
            for (String name : classNames(entries)) {
                try {
                    Class<?> candidate = Class.forName(name, false, loader);
                    if (type.isAssignableFrom(candidate) && isConcrete(candidate)) {
                        found.add(instancesOf(candidate.asSubclass(type)));
                    }
                } catch (ClassNotFoundException | LinkageError fault) {
                    // A library in the jar may have classes that need others, and that nobody uses.
                    unloadable.add(" " + name + " cannot be loaded: " + fault);
                }
            }
        } catch (IOException unreadable) {
            throw new BadInputException(given + " is not a jar: " + FileErrors.reason(unreadable) + ".", unreadable);
        }
        if (found.isEmpty()) {
            throw new BadInputException(given + " has no class that implements " + type.getName() + "."
                    + unloadable.stream().findFirst().orElse(""));
        }
        return found;
    }

    private static List<String> classNames(ZipFile jar) {
        return jar.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.endsWith(".class") && !name.contains("-"))
                .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
                .sorted()
                .toList();
    }

    private static boolean isConcrete(Class<?> type) {
        return !Modifier.isAbstract(type.getModifiers()) && type.getCanonicalName() != null;
    }

    private <T> Supplier<T> instancesOf(Class<? extends T> type) {
        Constructor<? extends T> constructor;
        try {
            constructor = type.getDeclaredConstructor();
        } catch (NoSuchMethodException missing) {
            throw new BadInputException(
                    given + ": " + type.getName() + " needs a constructor without arguments.", missing);
        }
        constructor.setAccessible(true);
        return () -> {
            try {
                return constructor.newInstance();
            } catch (ReflectiveOperationException | LinkageError failure) {
                Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                throw new BadInputException(
                        describeFault(cause).orElse(given + ": " + type.getName() + " cannot be made: " + cause),
                        failure);
            }
        };
    }

    /** Describes a failure that the user can mend: one in the input, or in an extension. */
    public static Optional<String> describeUsersFault(Throwable failure) {
        return describeFault(failure)
                .or(() -> Optional.ofNullable(failure instanceof BadInputException ? failure.getMessage() : null));
    }

    /** Says what an extension did wrong and on which lines, if the failure came through its code. */
    public static Optional<String> describeFault(Throwable failure) {
        String lines = Arrays.stream(failure.getStackTrace())
                .filter(frame -> LOADER.equals(frame.getClassLoaderName()))
                .map(frame -> "\n  at " + frame.getFileName() + ", line " + frame.getLineNumber())
                .distinct()
                .collect(Collectors.joining());
        if (lines.isEmpty() && !(failure instanceof MisuseException)) {
            return Optional.empty();
        }
        boolean ours = failure instanceof BadInputException || failure instanceof MisuseException;
        return Optional.of("an extension failed: " + (ours ? failure.getMessage() : failure) + lines);
    }
}
