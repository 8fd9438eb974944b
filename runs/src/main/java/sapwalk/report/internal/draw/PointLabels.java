package sapwalk.report.internal.draw;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.Point;

/** Writes each label at the nearest place where it covers no point and no other label. */
final class PointLabels extends AbstractXYAnnotation {
    /** The SVG would leave out a size of 12 as the default, and a browser would take 16. */
    private static final Font FONT = new Svg.SansSerif(13);

    private static final int LONGEST = 24;
    private static final int DIRECTIONS = 16;

    // In points of the figure.
    private static final double STEP = 9;
    private static final double MARKER = 8;

    private final List<Curves.Label> labels;
    private final List<Point> points;

    PointLabels(List<Curves.Label> labels, List<Point> points) {
        this.labels = labels;
        this.points = points;
    }

    @Override
    public void draw(
            Graphics2D g,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis x,
            ValueAxis y,
            int renderer,
            PlotRenderingInfo info) {
        List<Rectangle2D> taken = new ArrayList<>();
        for (Point point : points) {
            Point2D top = place(point.x(), Double.isNaN(point.high()) ? point.y() : point.high(), plot, area);
            Point2D bottom = place(point.x(), Double.isNaN(point.low()) ? point.y() : point.low(), plot, area);
            taken.add(new Rectangle2D.Double(
                    top.getX() - MARKER / 2, top.getY() - MARKER / 2, MARKER, MARKER + bottom.getY() - top.getY()));
        }
        g.setFont(FONT);
        g.setPaint(Theme.INK);
        g.setStroke(Theme.THIN);
        for (Curves.Label label : labels) {
            String text = Theme.fit(label.text(), LONGEST);
            Point2D at = place(label.point().x(), label.point().y(), plot, area);
            Rectangle2D box = freeBox(at, g.getFontMetrics().stringWidth(text), area, taken);
            taken.add(box);
            g.drawString(text, (float) box.getX(), (float) (box.getY() + FONT.getSize()));
            Line2D line = new Line2D.Double(
                    at.getX(),
                    at.getY(),
                    Math.max(box.getMinX() - 2, Math.min(box.getMaxX() + 2, at.getX())),
                    Math.max(box.getMinY(), Math.min(box.getMaxY(), at.getY())));
            g.draw(line);
            taken.add(line.getBounds2D());
        }
    }

    private static Point2D place(double across, double up, XYPlot plot, Rectangle2D area) {
        FittedAxis x = (FittedAxis) plot.getDomainAxis();
        FittedAxis y = (FittedAxis) plot.getRangeAxis();
        return new Point2D.Double(
                x.valueToJava2D(x.place(across), area, plot.getDomainAxisEdge()),
                y.valueToJava2D(y.place(up), area, plot.getRangeAxisEdge()));
    }

    private static Rectangle2D freeBox(Point2D at, double width, Rectangle2D area, List<Rectangle2D> taken) {
        double height = FONT.getSize() + 4;
        for (double distance = STEP; distance < area.getWidth(); distance += STEP) {
            for (int direction = 0; direction < DIRECTIONS; direction++) {
                double across = Math.cos(2 * Math.PI * direction / DIRECTIONS);
                double down = Math.sin(2 * Math.PI * direction / DIRECTIONS);
                Rectangle2D box = new Rectangle2D.Double(
                        at.getX() + distance * across + width * (across - 1) / 2,
                        at.getY() + distance * down + height * (down - 1) / 2,
                        width,
                        height);
                if (area.contains(box) && taken.stream().noneMatch(box::intersects)) {
                    return box;
                }
            }
        }
        return new Rectangle2D.Double(at.getX(), at.getY(), width, height);
    }
}
