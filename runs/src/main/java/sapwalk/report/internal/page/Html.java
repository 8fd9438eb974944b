package sapwalk.report.internal.page;

import java.util.regex.Pattern;

/** Turns plain text into HTML. */
final class Html {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Html() {}

    static String escape(String text) {
        String visible = CONTROL.matcher(text).replaceAll(" ");
        return visible.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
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
