package sapwalk.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.Character.UnicodeScript;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Recognises Russian, Korean, Chinese and Japanese text in the code pages in which Windows saves it. */
final class LegacyEncodings {
    /**
     * A code page, with what its text mostly consists of.
     *
     * @param everyday an older and smaller character set, which has the characters of everyday use
     */
    private record CodePage(String name, String everyday, List<UnicodeScript> scripts) {
        /** Counts each character once, since a few names may fill most of a file. */
        double shareOfEveryday(ByteBuffer bytes) {
            CharsetEncoder encoder = Charset.forName(everyday).newEncoder();
            return Charset.forName(name)
                    .decode(bytes.duplicate())
                    .chars()
                    .filter(c -> c >= 0x80)
                    .distinct()
                    .map(c -> isPunctuation(c) || (encoder.canEncode((char) c) && scripts.contains(UnicodeScript.of(c)))
                            ? 1
                            : 0)
                    .average()
                    .orElse(0);
        }

        private static boolean isPunctuation(int c) {
            return "\u00A0№«»–—".indexOf(c) >= 0
                    || (c >= 0x3000 && c < 0xFFF0 && UnicodeScript.of(c) == UnicodeScript.COMMON);
        }
    }

    /** Text in one of these may pass for that of a later one, but seldom for that of an earlier one. */
    private static final List<CodePage> CODE_PAGES = List.of(
            new CodePage("windows-1251", "KOI8-U", List.of(UnicodeScript.CYRILLIC)),
            new CodePage("windows-949", "EUC-KR", List.of(UnicodeScript.HANGUL)),
            new CodePage("GBK", "GB2312", List.of(UnicodeScript.HAN)),
            new CodePage(
                    "windows-31j",
                    "Shift_JIS",
                    List.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA)));

    private static final double NEARLY_ALL = 0.85;

    /** Shares above this are equally good, as a rare character or one that was cut in two is no fault. */
    private static final double ALL_BUT_A_FEW = 0.97;

    private LegacyEncodings() {}

    /** Returns the code page of bytes that are neither UTF-8 nor Western text, if one fits them. */
    static Optional<Charset> of(ByteBuffer bytes) {
        int high = 0;
        int inRuns = 0;
        for (int i = bytes.position(); i < bytes.limit(); i++) {
            high += bytes.get(i) < 0 ? 1 : 0;
            inRuns += bytes.get(i) < 0 && i > 0 && bytes.get(i - 1) < 0 ? 1 : 0;
        }
        // Western words have an accent here and there, where other scripts have such bytes in a row.
        if (4 * inRuns <= high
                || 4
                                * UTF_8.decode(bytes.duplicate())
                                        .chars()
                                        .filter(c -> c == '\uFFFD')
                                        .count()
                        < high) {
            return Optional.empty();
        }
        return CODE_PAGES.stream()
                .filter(page -> Charset.isSupported(page.name) && Charset.isSupported(page.everyday))
                .min(Comparator.comparingDouble(page -> -Math.min(ALL_BUT_A_FEW, page.shareOfEveryday(bytes))))
                .filter(page -> page.shareOfEveryday(bytes) >= NEARLY_ALL)
                .map(page -> Charset.forName(page.name));
    }
}
