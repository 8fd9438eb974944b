package sapwalk.internal;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"=SUM(A1)", "+cmd", "-2+3", "@x", "\t=1", " =1", "'=1", "-"})
    void marksWhatCouldRunAsText(String text) {
        assertThat(SpreadsheetText.protect(text)).isEqualTo("'" + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-5", "+1.5", "-1e-9", "tea", "'s-Hertogenbosch", "a=b", ""})
    void leavesTheRest(String text) {
        assertThat(SpreadsheetText.protect(text)).isEqualTo(text);
    }

    @Property(seed = "1")
    void restoringUndoesIt(@ForAll @Chars({'\'', '=', '-', ' ', '5', 'a'}) @StringLength(max = 5) String text) {
        assertThat(SpreadsheetText.restore(SpreadsheetText.protect(text))).isEqualTo(text);
    }
}
