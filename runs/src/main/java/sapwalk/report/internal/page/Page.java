package sapwalk.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import sapwalk.internal.Checksums;
import sapwalk.results.internal.Manifest;
import sapwalk.results.internal.ResultFile;
import sapwalk.results.internal.ResultFolder;
import sapwalk.table.internal.text.Words;

/** A document as {@code report.html}: one page that needs no other file and no network, and its figures as files. */
public final class Page implements Document {
    private static final String FRAME = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'%s">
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

    private static final int ROWS_BEFORE_SEARCH = 15;

    private final List<String> warnings;
    private final List<Figure> figures = new ArrayList<>();

    /** Each gives its HTML once the figures are drawn. */
    private final List<Function<Map<String, byte[]>, String>> parts = new ArrayList<>();

    private String title = "sapwalk";
    private String script = "";

    /** Takes the warnings about the inputs, which stand first. */
    public Page(List<String> warnings) {
        this.warnings = warnings;
    }

    /** Gets ready to draw figures, without waiting for that. */
    public static void prepare() {
        FigureFiles.prepare();
    }

    @Override
    public boolean isDetailed() {
        return true;
    }

    @Override
    public Page title(String text) {
        title = text;
        add(Html.element("h1", text));
        warnings.forEach(warning -> warning("Warning: " + warning));
        return this;
    }

    @Override
    public Page heading(String text) {
        return add(Html.element("h2", text));
    }

    @Override
    public Page subheading(String text) {
        return add(Html.element("h3", text));
    }

    @Override
    public Page paragraph(String text) {
        return add(Html.element("p", text));
    }

    @Override
    public Page warning(String text) {
        return add("<p class=\"warning\">" + Html.escape(text) + "</p>");
    }

    @Override
    public Page code(String text) {
        return add(text.lines().map(Html::escape).collect(Collectors.joining("\n", "<pre>", "</pre>")));
    }

    @Override
    public Page table(List<String> header, List<List<String>> rows) {
        return rows.isEmpty() ? this : add(new HtmlTable(header, rows).html());
    }

    @Override
    public Page searchableTable(String prompt, List<String> header, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return this;
        }
        script = resource("search.js");
        List<List<String>> first = rows.subList(0, Math.min(ROWS_BEFORE_SEARCH, rows.size()));
        String all = rows.stream()
                .map(cells -> cells.stream().map(Html::escape).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
        // The first rows stand in a table, which shows without scripts too. The script finds all rows in the template.
        return add("<div class=\"searchable\"><p><label>" + Html.escape(prompt)
                + " <input type=\"search\" disabled></label> "
                + Html.element("output", first.size() + " of " + Words.count(rows.size(), "row")) + "</p>\n"
                + new HtmlTable(header, first).html() + "<template>" + all + "</template></div>");
    }

    @Override
    public Page links(String label, List<String> paths) {
        return add(paths.stream()
                .map(Html::link)
                .collect(Collectors.joining(" · ", "<p>" + Html.escape(label) + " ", "</p>")));
    }

    @Override
    public Page figure(Figure figure) {
        figures.add(figure);
        parts.add(drawn -> drawn.isEmpty() ? "" : html(figure, requireNonNull(drawn.get(figure.file("svg")))));
        return this;
    }

    public Page list(List<String> items) {
        return add(items.stream()
                .map(item -> Html.element("li", item))
                .collect(Collectors.joining("\n", "<ul>\n", "\n</ul>")));
    }

    /** Adds links to files of the result folder, and says what each holds. */
    public Page files(List<ResultFile> files) {
        return add(files.stream()
                .map(file -> "<dt>" + Html.link(file.name()) + "</dt>" + Html.element("dd", file.description()))
                .collect(Collectors.joining("\n", "<dl>\n", "\n</dl>")));
    }

    /** Returns the page and its figures, by their paths within the result folder. */
    public Map<String, byte[]> render() {
        Map<String, byte[]> files = FigureFiles.draw(figures);
        String body = parts.stream().map(part -> part.apply(files)).collect(Collectors.joining("\n"));
        if (files.isEmpty() && !figures.isEmpty()) {
            body += Html.element("p", FigureFiles.NO_FONTS);
        }
        String allowed = "";
        if (!script.isEmpty()) {
            // The page may run this script and no other.
            byte[] hash = HexFormat.of().parseHex(Checksums.ofText(script));
            allowed = "; script-src 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
            body += "\n<script>" + script + "</script>";
        }
        String page = FRAME.formatted(
                allowed, Html.element("title", title), resource("report.css"), body, Manifest.programVersion());
        files.put(ResultFolder.REPORT, page.getBytes(UTF_8));
        return files;
    }

    private Page add(String html) {
        parts.add(drawn -> html);
        return this;
    }

    private static String html(Figure figure, byte[] svg) {
        return "<figure><img alt=\"" + figure.name() + "\" src=\"data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(svg) + "\"><figcaption>" + Html.escape(figure.caption())
                + " <a href=\"" + figure.file("png") + "\">PNG</a> <a href=\"" + figure.file("svg")
                + "\">SVG</a></figcaption></figure>";
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name))) {
            // A browser takes a script's checksum after it has made all line ends alike.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException brokenJar) {
            throw new UncheckedIOException("cannot read " + name, brokenJar);
        }
    }
}
