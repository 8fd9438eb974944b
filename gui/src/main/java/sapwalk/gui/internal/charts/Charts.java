package sapwalk.gui.internal.charts;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.JSplitPane;
import javax.swing.Timer;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import sapwalk.gui.internal.state.MarketSeries;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.TickSeries;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.network.SignedNetwork;
import sapwalk.table.internal.text.Words;
import sim.util.media.chart.XYChartGenerator;

/**
 * The charts of a market, or of a lone user's walk, side by side in one window. Each of MASON's charts also has its
 * usual window, with controls and PDF output. A timer redraws the charts, so that they do not slow a fast run.
 */
public final class Charts {
    private static final int MILLIS_BETWEEN_UPDATES = 300;
    private static final int FEW_NODES = 200;

    private final ViewState viewState;
    private final LineChart nodes = new LineChart("step t", "nodes N(t)", true);
    private final LineChart degree = new LineChart("step t", "mean degree E[D+(t)]", false);
    private final LineChart purchases = new LineChart("tick", "purchases per tick", true);
    private final LineChart revenue = new LineChart("tick", "revenue so far", false);
    private final LineChart losses = new LineChart("tick", "lost so far", true);
    private final LengthHistogram lengths = new LengthHistogram();
    private final Bestsellers bestsellers = new Bestsellers();
    private final IdentityHashMap<JFreeChart, ChartPanel> panels = new IdentityHashMap<>();
    private final JFrame overview = new JFrame("Charts");
    private final List<JFrame> frames = new ArrayList<>(List.of(overview));
    private final Timer timer = new Timer(MILLIS_BETWEEN_UPDATES, event -> updateIfBehind());
    private long eventsShown;

    public Charts(ViewState viewState) {
        this.viewState = viewState;
        overview.setLayout(new GridLayout(1, 0));
        addWindow("Chart: nodes that remain", nodes);
        addWindow("Chart: mean positive degree", degree);
        addWindow("Chart: lengths or baskets", lengths);
        addWindow("Chart: purchases", purchases);
        addWindow("Chart: revenue", revenue);
        addWindow("Chart: lost sales", losses);
        viewState.onChange(() -> {
            overview.getContentPane().removeAll();
            shown().forEach(chart -> overview.add(panels.computeIfAbsent(chart, ChartStyle::panel)));
            overview.revalidate();
            overview.repaint();
            update();
        });
        timer.start();
    }

    public JFrame overview() {
        return overview;
    }

    /** Returns the overview and the window of each chart. */
    public List<JFrame> frames() {
        return List.copyOf(frames);
    }

    /** Starts the timer again. Running out of memory may have stopped it. */
    public void wake() {
        timer.restart();
    }

    public void close() {
        timer.stop();
    }

    /** Leaves out the charts that could show nothing in this model. */
    private List<JFreeChart> shown() {
        if (!viewState.isMarket()) {
            return List.of(nodes.getChart(), degree.getChart(), lengths.getChart());
        }
        List<JFreeChart> shown = new ArrayList<>(List.of(purchases.getChart()));
        if (viewState.model().products().hasPrices()) {
            shown.add(revenue.getChart());
        }
        if (losesSales() || viewState.history().limitsStock()) {
            shown.add(losses.getChart());
        }
        shown.addAll(List.of(bestsellers.chart(), lengths.getChart()));
        return shown;
    }

    /** Users who never notice a sold-out product lose no sale; they only leave when nothing else is open. */
    private boolean losesSales() {
        return SegmentRules.anyMayMissWish(viewState.model().parameters());
    }

    /** MASON's {@code createFrame} would lay out each hidden window now, and delay the visible ones. */
    private void addWindow(String title, XYChartGenerator chart) {
        JFrame window = new JFrame(title);
        window.add(chart);
        window.setSize(1000, 520);
        ((JSplitPane) chart.getComponent(0)).setDividerLocation(280);
        frames.add(window);
    }

    private void updateIfBehind() {
        synchronized (viewState.history().lock()) {
            if (viewState.history().events() != eventsShown) {
                update();
            }
        }
    }

    private void update() {
        synchronized (viewState.history().lock()) {
            eventsShown = viewState.history().events();
            updateWalk();
            updateMarket(viewState.history().marketSeries());
            lengths.show(viewState.history().lengths(), viewState.isMarket());
        }
    }

    private void updateWalk() {
        ChartData.addEvolution(
                viewState.walk(), viewState.history().prepared().left(), nodes.newCurve(), degree.newCurve());
        SignedNetwork network = viewState.model().network();
        double meanDegree = network.positive().meanDegree();
        // A walk takes so little from a large network that an axis from 0 would show a flat line.
        double cut = network.nodes() > FEW_NODES ? 0.8 : 0;
        String whose = viewState.isMarket() ? " for user " + viewState.user() : "";
        nodes.redraw("Nodes that remain" + whose, cut * network.nodes(), network.nodes());
        degree.redraw("Their mean positive degree", cut * meanDegree, meanDegree);
    }

    private void updateMarket(MarketSeries marketSeries) {
        ChartData.addPerTick(marketSeries.purchases(), purchases.newCurve());
        purchases.redraw(title("Purchases", marketSeries.purchases(), false), 0, 1);
        ChartData.addRunningTotal(marketSeries.revenue(), revenue.newCurve());
        revenue.redraw(title("Revenue", marketSeries.revenue(), true), 0, 1);
        TickSeries lost = losesSales() ? marketSeries.lostSales() : marketSeries.turnedAway();
        ChartData.addRunningTotal(lost, losses.newCurve());
        losses.setYAxisLabel(losesSales() ? "lost sales so far" : "users so far");
        losses.redraw(title(losesSales() ? "Lost sales" : "Left for lack of stock", lost, false), 0, 1);
        bestsellers.show(viewState.model());
        List.of(purchases, revenue, losses)
                .forEach(chart -> chart.mark(viewState.history().interventions()));
    }

    private static String title(String what, TickSeries series, boolean money) {
        return what + (series.firstTick() > 0 ? " from tick " + series.firstTick() : "") + ": "
                + (money ? Phrases.money(series.total()) : Words.number(Math.round(series.total())));
    }
}
