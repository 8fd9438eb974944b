package sapwalk.report.internal.page;

import java.util.List;

/**
 * What an answer is worded to, once: the {@link Terminal} or a report's {@link Page}. Everything given to it is plain
 * text.
 *
 * <pre>{@code
 * document.title("Advice").paragraph("Two links help.").table(List.of("Link", "Gain"), rows);
 * if (document.isDetailed()) {
 *     document.heading("Gains").figure(new Figure("gains", "Gain per user.", new Bars("Gain", bars)));
 * }
 * }</pre>
 */
public interface Document {
    /** Tells whether there is room for all details, as on a page. The terminal gets just the answer. */
    boolean isDetailed();

    Document heading(String text);

    Document paragraph(String text);

    /** Adds text whose lines and spaces matter, such as a parameter file. */
    Document code(String text);

    /** Adds a table, unless it has no rows. */
    Document table(List<String> header, List<List<String>> rows);

    default Document subheading(String text) {
        return heading(text);
    }

    /** Adds a paragraph that stands out. */
    default Document warning(String text) {
        return paragraph(text);
    }

    /** Names a page. */
    default Document title(String text) {
        return this;
    }

    /** Adds a figure to a page. Figures that follow each other stand side by side where there is room. */
    default Document figure(Figure figure) {
        return this;
    }

    /** Adds to a page a table of many rows. It shows the first few, and finds the others by their first cell. */
    default Document searchableTable(String prompt, List<String> header, List<List<String>> rows) {
        return this;
    }

    /** Adds to a page a line of links to files, by their paths within the result folder. */
    default Document links(String label, List<String> paths) {
        return this;
    }
}
