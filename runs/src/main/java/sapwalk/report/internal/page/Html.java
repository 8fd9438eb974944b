package sapwalk.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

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

    /** Links to a file in the page's folder, whatever its name. */
    static String link(String text, String relativePath) {
        String address =
                URLEncoder.encode(relativePath, UTF_8).replace("+", "%20").replace("%2F", "/");
        return "<a href=\"" + address + "\">" + escape(text) + "</a>";
    }
}
