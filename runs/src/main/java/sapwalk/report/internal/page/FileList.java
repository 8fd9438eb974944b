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
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.results.internal.Manifest;

/** The tables and scenarios of a result folder, without the files of a user's that may lie among them. */
public final class FileList {
    private static final Pattern TABLE = Pattern.compile("[\\w-]+\\.csv");
    private static final Properties CONTENTS = readContents();

    private FileList() {}

    /** Returns the tables that users' own measures wrote, without {@code .csv}. */
    public static List<String> ownTables(Path folder) {
        return names(folder).stream()
                .filter(name -> name.endsWith(".csv") && !CONTENTS.containsKey(name))
                .map(FileList::stem)
                .toList();
    }

    /** Returns a list of links that says what each file holds. */
    static String described(Path folder) {
        return names(folder).stream()
                .map(name -> "<dt>" + Html.link(name, name) + "</dt>"
                        + Html.element("dd", CONTENTS.getProperty(name, "A measure of your own")))
                .collect(Collectors.joining("\n", "<dl>\n", "\n</dl>"));
    }

    /** Returns a line of links into a folder inside the page's own. */
    static String within(Path folder, String inner) {
        return names(folder.resolve(inner)).stream()
                .map(name -> Html.link(name, inner + "/" + name))
                .collect(Collectors.joining(" · ", "<p>" + Html.element("strong", inner + "/") + " ", "</p>"));
    }

    private static List<String> names(Path folder) {
        Set<String> listed =
                Manifest.read(folder).map(manifest -> manifest.files().keySet()).orElse(Set.of());
        // A manifest may list no files, and need not list the scenarios.
        Stream<String> known =
                CONTENTS.stringPropertyNames().stream().filter(name -> listed.isEmpty() || isScenario(name));
        return Stream.concat(listed.stream().filter(TABLE.asMatchPredicate()), known)
                .filter(name -> Files.isRegularFile(folder.resolve(name)))
                .sorted(Comparator.comparing(FileList::isScenario).thenComparing(FileList::stem))
                .toList();
    }

    private static boolean isScenario(String name) {
        return name.endsWith(".yaml");
    }

    private static String stem(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    private static Properties readContents() {
        Properties contents = new Properties();
        try (InputStream in = Objects.requireNonNull(FileList.class.getResourceAsStream("files.properties"))) {
            contents.load(in);
        } catch (IOException brokenJar) {
            throw new UncheckedIOException("cannot read what result files hold", brokenJar);
        }
        return contents;
    }
}
