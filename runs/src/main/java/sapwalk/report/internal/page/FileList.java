package sapwalk.report.internal.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.internal.FileErrors;

/** Links to the tables and scenarios that a result folder holds. */
final class FileList {
    private FileList() {}

    /** Returns a list that says what each file holds, unless it is a user's own or that of their measure. */
    static String described(Path folder) {
        Properties contents = new Properties();
        try (InputStream in = Objects.requireNonNull(FileList.class.getResourceAsStream("files.properties"))) {
            contents.load(in);
        } catch (IOException brokenJar) {
            throw new UncheckedIOException("cannot read what result files hold", brokenJar);
        }
        return names(folder).stream()
                .map(name ->
                        "<dt>" + Html.link(name, name) + "</dt>" + Html.element("dd", contents.getProperty(name, "")))
                .collect(Collectors.joining("\n", "<dl>\n", "\n</dl>"));
    }

    /** Returns a line of links into a folder inside the page's own. */
    static String within(Path folder, String inner) {
        return names(folder.resolve(inner)).stream()
                .map(name -> Html.link(name, inner + "/" + name))
                .collect(Collectors.joining(" · ", "<p>" + Html.element("strong", inner + "/") + " ", "</p>"));
    }

    private static List<String> names(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(".csv") || name.endsWith(".yaml"))
                    .sorted(Comparator.comparing((String name) -> name.endsWith(".yaml"))
                            .thenComparing(name -> name.substring(0, name.lastIndexOf('.'))))
                    .toList();
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(folder, unreadable);
        }
    }
}
