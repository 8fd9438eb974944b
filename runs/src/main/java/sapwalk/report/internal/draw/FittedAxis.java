package sapwalk.report.internal.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.ui.RectangleEdge;
import org.jfree.ui.TextAnchor;
import sapwalk.report.internal.chart.Axis;

/** An axis fitted to its data. Logarithms and names are laid on a linear axis, so that all three look alike. */
final class FittedAxis extends NumberAxis {
    private static final double MARGIN = 0.035;
    private static final int LONGEST_TITLE = 56;
    private static final int LONGEST_NAME = 30;
    private static final int MOST_NAMES = 21;

    private final Axis axis;

    FittedAxis(Axis axis, DoubleStream values) {
        super(axis.title().isEmpty() ? null : Theme.fit(axis.title(), LONGEST_TITLE));
        this.axis = axis;
        setLabelFont(Theme.TITLE);
        setLabelPaint(Theme.INK);
        setTickLabelFont(Theme.LABEL);
        setTickLabelPaint(Theme.INK);
        setTickMarkPaint(Theme.INK);
        setTickMarkStroke(Theme.THIN);
        setTickMarkOutsideLength(4);
        setAxisLineVisible(false);
        fit(values.map(this::place).filter(Double::isFinite).summaryStatistics());
    }

    /** Returns where a value lies, which is not finite if it cannot be shown. */
    double place(double value) {
        return axis.scale() == Axis.Scale.LOG ? Math.log10(value) : value;
    }

    private void fit(DoubleSummaryStatistics data) {
        if (axis.scale() == Axis.Scale.NAMES) {
            setRange(-0.5, Math.max(1, axis.names().size()) - 0.5);
            return;
        }
        boolean fromZero = axis.scale() == Axis.Scale.FROM_ZERO;
        double low = data.getCount() == 0 ? 0 : data.getMin();
        double high = data.getCount() == 0 ? 1 : data.getMax();
        if (fromZero) {
            low = Math.min(0, low);
            high = Math.max(0, high);
        }
        double margin = MARGIN * (high - low);
        if (high - low <= 1e-6 * Math.abs(high)) {
            margin = Math.max(1, Math.abs(high) / 10);
        }
        setRange(fromZero && low == 0 ? 0 : low - margin, high + margin);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        List<AxisTicks.Tick> ticks = switch (axis.scale()) {
            case NAMES -> names(g, across ? area.getWidth() : Double.POSITIVE_INFINITY);
            case LOG -> AxisTicks.logarithmic(getLowerBound(), getUpperBound());
            default -> AxisTicks.linear(getLowerBound(), getUpperBound(), axis.scale() == Axis.Scale.WHOLE);
        };
        TextAnchor beside = edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : beside;
        return ticks.stream()
                .map(tick -> new NumberTick(tick.place(), tick.label(), anchor, anchor, 0))
                .toList();
    }

    /** Labels every name, or where they would collide every second, third and so on. */
    private List<AxisTicks.Tick> names(Graphics2D g, double room) {
        List<String> names = Theme.fitApart(axis.names(), LONGEST_NAME);
        int widest = names.stream()
                .mapToInt(g.getFontMetrics(Theme.LABEL)::stringWidth)
                .max()
                .orElse(0);
        int stride = (int) Math.ceil(names.size() * Math.max(1.0 / MOST_NAMES, (widest + 6) / Math.max(1, room)));
        return IntStream.iterate(0, i -> i < names.size(), i -> i + stride)
                .mapToObj(i -> new AxisTicks.Tick(i, names.get(i)))
                .toList();
    }
}
