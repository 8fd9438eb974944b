package sapwalk.report.internal.page;

/** Turns plain text into HTML. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cc}", " ");
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }

    static String link(String text, String relativePath) {
        return "<a href=\"./" + escape(relativePath) + "\">" + escape(text) + "</a>";
    }
}
