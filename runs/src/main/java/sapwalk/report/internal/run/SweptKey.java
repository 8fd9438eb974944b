package sapwalk.report.internal.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import sapwalk.params.Key;
import sapwalk.params.NetworkKeys;
import sapwalk.params.RunKeys;
import sapwalk.params.WalkKeys;
import sapwalk.report.internal.chart.Axis;

/** A swept key with its values, in rising order if they are numbers. */
record SweptKey(Key<?> key, List<String> values) {
    /** Values that span this factor go on a log axis. */
    private static final double WIDEST_LINEAR = 50;

    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

    /** The paper's words and symbols. */
    private static final Map<Key<?>, List<String>> NAMES = Map.of(
            WalkKeys.PRUNING_PROBABILITY, List.of("Pruning probability", "r"),
            NetworkKeys.DEGREE_CORRELATION, List.of("Degree correlation", "ρ"),
            NetworkKeys.NODES, List.of("Nodes", "N"),
            NetworkKeys.POSITIVE_MEAN_DEGREE, List.of("Mean positive degree", "E[D⁺]"),
            NetworkKeys.NEGATIVE_MEAN_DEGREE, List.of("Mean negative degree", "E[D⁻]"));

    static SweptKey of(Key<?> key, List<String> values) {
        SweptKey given = new SweptKey(key, values);
        return given.isNumeric()
                ? new SweptKey(
                        key,
                        values.stream()
                                .sorted(Comparator.comparingDouble(Double::parseDouble))
                                .toList())
                : given;
    }

    /** A seed is a name, not a quantity. */
    boolean isNumeric() {
        return !key.equals(RunKeys.SEED) && values.stream().allMatch(SweptKey::isNumber);
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    String title() {
        return NAMES.containsKey(key) ? String.join(" ", NAMES.get(key)) : key.name();
    }

    /** Returns {@code key = value} in short. */
    String describe(String value) {
        String name = NAMES.containsKey(key)
                ? NAMES.get(key).get(1)
                : key.name().substring(key.name().indexOf('.') + 1);
        return name + " = " + shorten(value);
    }

    SweptKey thinnedTo(int most) {
        return new SweptKey(key, SweepGrid.spread(values, most));
    }

    Axis namesAxis() {
        return Axis.names(title(), values.stream().map(this::shorten).toList());
    }

    Axis axis() {
        if (!isNumeric()) {
            return namesAxis();
        }
        double[] numbers = values.stream().mapToDouble(Double::parseDouble).toArray();
        boolean wide = numbers[0] > 0 && numbers[numbers.length - 1] >= WIDEST_LINEAR * numbers[0];
        // An even grid stays linear, however near to 0 it starts.
        if (wide && numbers[numbers.length / 2] < numbers[numbers.length - 1] / 4) {
            return Axis.log(title());
        }
        return Arrays.stream(numbers).allMatch(n -> n == Math.rint(n)) ? Axis.whole(title()) : Axis.linear(title());
    }

    /** Returns where the value with this index lies on {@link #axis()}. */
    double position(int index) {
        return isNumeric() ? Double.parseDouble(values.get(index)) : index;
    }

    /** Leaves out the folders that all values share, as files do. */
    String shorten(String value) {
        String first = values.get(0);
        String folder = first.substring(0, Math.max(first.lastIndexOf('/'), first.lastIndexOf('\\')) + 1);
        return !folder.isEmpty() && values.stream().allMatch(other -> other.startsWith(folder))
                ? value.substring(folder.length()).replaceFirst("[\"']$", "")
                : value;
    }
}
