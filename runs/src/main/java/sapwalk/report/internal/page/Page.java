package sapwalk.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.FileErrors;
import sapwalk.report.internal.chart.Links;
import sapwalk.results.internal.Manifest;
import sapwalk.results.internal.ResultFolder;

/**
 * A result folder's {@code report.html}: one page that needs no other file and no network. Everything given to it is
 * plain text, and is escaped. All pages end alike: with a small network, the readers' notes, links to the folder's
 * tables, and the command.
 *
 * <pre>{@code
 * new Page("Advice", inputs)
 *         .heading("Gains")
 *         .table(List.of("Edit", "Gain"), rows)
 *         .figure(new Figure("gains", "Gain per user, with 95% intervals.", new Bars("Gain", bars)))
 *         .command(command)
 *         .write(folder);
 * }</pre>
 */
public final class Page {
    public static final String FILE = "report.html";

    private static final String FRAME = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            %s
            <style>
            %s</style>
            </head>
            <body>
            %s
            <footer>sapwalk %s</footer>
            </body>
            </html>
            """;

    private static final String NETWORK_CAPTION = "A user goes from a purchase to one of its complements, and rules"
            + " out its substitutes. Where a study has several networks, or changes one, this is the first.";

    private final String title;
    private final Inputs inputs;
    private final List<Figure> figures = new ArrayList<>();

    /** Each gives its HTML once the figures are drawn. */
    private final List<Function<Map<String, byte[]>, String>> parts = new ArrayList<>();

    private final List<Consumer<Path>> closing = new ArrayList<>();

    /** Starts a page with the warnings about its inputs. */
    public Page(String title, Inputs inputs) {
        this.title = title;
        this.inputs = inputs;
        add(Html.element("h1", title));
        inputs.remarks().warnings().forEach(warning -> warning("Warning: " + warning));
    }

    public Page heading(String text) {
        return add(Html.element("h2", text));
    }

    public Page subheading(String text) {
        return add(Html.element("h3", text));
    }

    public Page paragraph(String text) {
        return add(Html.element("p", text));
    }

    /** Adds a paragraph that stands out. */
    public Page warning(String text) {
        return add("<p class=\"warning\">" + Html.escape(text) + "</p>");
    }

    /** Adds text whose lines and spaces matter, such as a parameter file. */
    public Page code(String text) {
        return add(text.lines().map(Html::escape).collect(Collectors.joining("\n", "<pre>", "</pre>")));
    }

    /** Ends the page with the whole command that made it. */
    public Page command(String text) {
        closing.add(folder -> heading("Command").code(text));
        return this;
    }

    /** Ends the page with the folder's parameter file. */
    public Page parameters() {
        closing.add(folder -> heading("Parameters").code(read(folder.resolve(ResultFolder.PARAMETERS))));
        return this;
    }

    public Page table(List<String> header, List<List<String>> rows) {
        return add(new Table(header, rows).html());
    }

    /** Adds a link to a file in the result folder. */
    public Page link(String text, String relativePath) {
        return add("<p>" + Html.link(text, relativePath) + "</p>");
    }

    /** Adds links to the tables of a result folder that lies in the page's own. */
    public Page linksInto(Path folder, String inner) {
        return add(FileList.within(folder, inner));
    }

    /** Adds a figure. Figures that follow each other stand side by side where there is room. */
    public Page figure(Figure figure) {
        figures.add(figure);
        parts.add(svgs -> svgs.containsKey(figure.name()) ? html(figure, svgs.get(figure.name())) : "");
        return this;
    }

    /** Writes the figures and then the page. Where Java cannot draw, it warns and writes the page without them. */
    public void write(Path folder) {
        addEnding(folder);
        Map<String, byte[]> svgs = FigureFiles.write(figures, folder);
        String body = parts.stream().map(part -> part.apply(svgs)).collect(Collectors.joining("\n"));
        if (svgs.isEmpty() && !figures.isEmpty()) {
            body += Html.element("p", FigureFiles.NO_FONTS);
        }
        String page = FRAME.formatted(Html.element("title", title), style(), body, Manifest.programVersion());
        AtomicFiles.write(folder.resolve(FILE), page.getBytes(UTF_8));
    }

    private void addEnding(Path folder) {
        inputs.network()
                .get()
                .map(Links::new)
                .filter(Links::isLegible)
                .ifPresent(links -> heading("The network").figure(new Figure("network", NETWORK_CAPTION, links)));
        if (!inputs.remarks().notes().isEmpty()) {
            heading("How the files were read");
            add(inputs.remarks().notes().stream()
                    .map(note -> Html.element("li", note))
                    .collect(Collectors.joining("\n", "<ul>\n", "\n</ul>")));
        }
        heading("Tables and scenarios in this folder").add(FileList.described(folder));
        closing.forEach(part -> part.accept(folder));
    }

    private Page add(String html) {
        parts.add(svgs -> html);
        return this;
    }

    private static String html(Figure figure, byte[] svg) {
        String file = FigureFiles.FOLDER + "/" + figure.name();
        return "<figure><img alt=\"" + figure.name() + "\" src=\"data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(svg) + "\"><figcaption>" + Html.escape(figure.caption())
                + " <a href=\"" + file + ".png\">PNG</a> <a href=\"" + file + ".svg\">SVG</a></figcaption></figure>";
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    private static String style() {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException brokenJar) {
            throw new UncheckedIOException("cannot read the report's style", brokenJar);
        }
    }
}
