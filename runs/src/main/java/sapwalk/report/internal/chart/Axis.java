package sapwalk.report.internal.chart;

import java.util.List;

/**
 * An axis, which takes its range from the data.
 *
 * @param names the labels of the positions 0, 1, 2 and so on, on a {@link Scale#NAMES} axis
 */
public record Axis(String title, Scale scale, List<String> names) {
    public enum Scale {
        /** Linear, and no wider than the data. */
        LINEAR,
        /** Linear, with zero in view. */
        FROM_ZERO,
        /** Linear, with ticks at whole numbers only. */
        WHOLE,
        LOG,
        NAMES
    }

    public static Axis linear(String title) {
        return new Axis(title, Scale.LINEAR, List.of());
    }

    public static Axis fromZero(String title) {
        return new Axis(title, Scale.FROM_ZERO, List.of());
    }

    public static Axis whole(String title) {
        return new Axis(title, Scale.WHOLE, List.of());
    }

    public static Axis log(String title) {
        return new Axis(title, Scale.LOG, List.of());
    }

    public static Axis names(String title, List<String> names) {
        return new Axis(title, Scale.NAMES, List.copyOf(names));
    }
}
