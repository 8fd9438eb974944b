package sapwalk.extension.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.ZipOutputStream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import sapwalk.BadInputException;
import sapwalk.internal.Checksums;
import sapwalk.internal.DecodingReader;
import sapwalk.internal.FileErrors;

/** One Java source file. As with {@code java FILE}, its name need not be that of its class. */
final class SourceFile extends SimpleJavaFileObject {
    private static final int MOST_ERRORS = 5;

    private final Path file;
    private final String text;

    private SourceFile(Path file) {
        super(file.toUri(), Kind.SOURCE);
        this.file = file;
        StringWriter read = new StringWriter();
        try (Reader in = new DecodingReader(Files.newInputStream(file), Optional.empty())) {
            in.transferTo(read);
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        } catch (BadInputException notText) {
            throw notText.at(file.toString());
        }
        text = read.toString();
    }

    /** Returns a jar of the file's classes, which lasts as long as the process. */
    static Path compile(Path file) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new BadInputException("this Java has no compiler for " + file + ". Use a JDK, or give a jar.");
        }
        SourceFile source = new SourceFile(file);
        try {
            Path jar = Files.createTempFile("sapwalk-extension", ".jar");
            jar.toFile().deleteOnExit();
            new ZipOutputStream(Files.newOutputStream(jar)).close();
            source.compileInto(jar, compiler);
            return jar;
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write the classes of " + file + " to the temporary folder", failure);
        }
    }

    private void compileInto(Path jar, JavaCompiler compiler) throws IOException {
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        try (FileSystem classes = FileSystems.newFileSystem(jar);
                StandardJavaFileManager files = compiler.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes.getPath("/")));
            // Nothing but this file is compiled or run, so its checksum covers all its code.
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            List<String> options = List.of("-proc:none", "-g", "-classpath", classPath());
            if (!compiler.getTask(new StringWriter(), files, found, options, null, List.of(this))
                    .call()) {
                throw new BadInputException(found.getDiagnostics().stream()
                        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                        .limit(MOST_ERRORS)
                        .map(this::describe)
                        .collect(Collectors.joining("\n")));
            }
        }
    }

    /** Under a launcher such as Spark's, sapwalk itself is not on the class path. */
    private static String classPath() {
        return Checksums.placeOf(SourceFile.class)
                        .map(place -> place + File.pathSeparator)
                        .orElse("")
                + System.getProperty("java.class.path");
    }

    private String describe(Diagnostic<?> error) {
        long line = error.getLineNumber();
        return file + (line > 0 ? ", line " + line : "") + ": " + error.getMessage(Locale.ROOT)
                + text.lines()
                        .skip(Math.max(0, line - 1))
                        .limit(line > 0 ? 1 : 0)
                        .map(code -> "\n    " + code.strip())
                        .collect(Collectors.joining());
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.contains("-");
    }
}
