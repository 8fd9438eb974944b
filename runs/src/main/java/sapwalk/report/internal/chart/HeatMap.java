package sapwalk.report.internal.chart;

import java.util.List;

/**
 * A value on a grid, as colour.
 *
 * @param x an {@link Axis#names} axis, as is {@code y}
 * @param values one for each cell, with y changing fastest
 * @param scale the values that the colours must span, so that several maps can share them
 */
public record HeatMap(Axis x, Axis y, String valueTitle, List<Double> values, List<Double> scale) implements Chart {
    public double value(int column, int row) {
        return values.get(column * y.names().size() + row);
    }
}
