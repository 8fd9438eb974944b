package sapwalk.cli.internal.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeLeftTest {
    /** A minute's job that does next to nothing in its first seconds, and then gathers speed. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 3, 8})
    void aSlowStartGivesNoWildEstimate(double startUp) {
        TimeLeft time = new TimeLeft();
        int estimates = 0;
        for (int tenths = 1; tenths < 500; tenths++) {
            double seconds = tenths / 10.0;
            double share = (Math.max(0, seconds - startUp) + 1e-3 * Math.min(1, seconds * seconds)) / (60 - startUp);
            OptionalDouble left = time.at(seconds, share);
            if (left.isPresent()) {
                estimates++;
                assertThat(left.getAsDouble()).isBetween((60 - seconds) / 1.5, (60 - seconds) * 1.5);
            }
        }
        assertThat(estimates).isGreaterThan(300);
    }
}
