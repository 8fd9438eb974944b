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

    /** Returns a link that shows the file's name. */
    static String link(String relativePath) {
        String name = relativePath.substring(relativePath.lastIndexOf('/') + 1);
        return "<a href=\"./" + escape(relativePath) + "\">" + escape(name) + "</a>";
    }
}
