package sapwalk.paper.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.statistics.distribution.TDistribution;
import sapwalk.params.RunKeys;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.walks.Setting;

/**
 * A measured number with the margin of its 99.7% interval. Estimates that share a seed may be correlated in any way,
 * so their margins add; the margins of others add in squares.
 *
 * @param seeds those of the experiments that it comes from
 */
record Measurement(String label, double value, double margin, Set<Long> seeds) {
    /** The chance that an interval misses: three standard errors of a normal. */
    static final double MISS = 0.0027;

    static Measurement of(Setting setting, double value, double standardError) {
        double factor = TDistribution.of(setting.units() - 1.0).inverseCumulativeProbability(1 - MISS / 2);
        return withMargin(setting, value, factor * standardError);
    }

    static Measurement withMargin(Setting setting, double value, double margin) {
        return new Measurement(
                setting.label(), value, margin, Set.of(setting.point().get(RunKeys.SEED)));
    }

    static Measurement exact(String label, double value) {
        return new Measurement(label, value, 0, Set.of());
    }

    Measurement labelled(String name) {
        return new Measurement(name, value, margin, seeds);
    }

    Measurement times(double factor) {
        return new Measurement(label, factor * value, Math.abs(factor) * margin, seeds);
    }

    Measurement minus(Measurement other) {
        return combined(other, value - other.value, margin, other.margin);
    }

    /** Returns by how many percent this exceeds the other, with the margin to first order. */
    Measurement percentOver(Measurement other) {
        double ratio = value / other.value;
        return combined(other, ratio - 1, margin / other.value, ratio * other.margin / other.value)
                .times(100);
    }

    private Measurement combined(Measurement other, double result, double fromThis, double fromOther) {
        Set<Long> both = new HashSet<>(seeds);
        both.addAll(other.seeds);
        double reach = Collections.disjoint(seeds, other.seeds)
                ? StrictMath.hypot(fromThis, fromOther)
                : Math.abs(fromThis) + Math.abs(fromOther);
        return new Measurement(label, result, reach, both);
    }

    String text() {
        return label + ": " + Interval.around(value, margin).range();
    }
}
