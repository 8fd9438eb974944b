package sapwalk.network.io.internal.formats;

import org.apache.commons.text.StringEscapeUtils;

/** HTML's character entities, which GML's strings and Amazon's titles use. */
final class HtmlEntities {
    private HtmlEntities() {}

    static String decode(String text) {
        try {
            return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
        } catch (IllegalArgumentException noSuchCharacter) {
            return text;
        }
    }
}
