package sapwalk.gui.internal.display;

import java.awt.Point;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sapwalk.gui.internal.layout.BackgroundLayout;
import sapwalk.gui.internal.layout.Positions;
import sapwalk.gui.internal.state.PreparedNetwork;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.gui.internal.state.ViewState;
import sim.portrayal.FieldPortrayal2D;

/**
 * The layers of the display, and what they share: the view's state, the network's layout and the current {@link
 * Picture}.
 */
public final class Scene {
    private record Moment(long events, long steps, Positions positions, Rectangle2D canvas) {}

    private final ViewState viewState;
    private final Runnable repaint;
    private BackgroundLayout layout;
    private PreparedNetwork laidOut;
    private int linksLaidOut;
    private @Nullable Moment pictured;
    private @Nullable Picture picture;
    private @Nullable Point pointer;

    /** {@code repaint} is called from any thread when the layout has moved on. */
    public Scene(ViewState viewState, Runnable repaint) {
        this.viewState = viewState;
        this.repaint = repaint;
        laidOut = viewState.history().prepared();
        linksLaidOut = viewState.linksShown();
        layout = new BackgroundLayout(laidOut.drawn(linksLaidOut)).start(repaint);
        viewState.onChange(this::viewChanged);
    }

    /** Returns the layers by name, from the bottom up. */
    public Map<String, FieldPortrayal2D> layers() {
        Map<String, FieldPortrayal2D> layers = new LinkedHashMap<>();
        layers.put("Links", new LinkPortrayal(this));
        layers.put("Nodes", new NodePortrayal(this));
        layers.put("Walk", new WalkPortrayal(this));
        layers.put("Names", new NamePortrayal(this));
        layers.put("Users", new UserPortrayal(this));
        layers.put("Caption", new CaptionPortrayal(this));
        layers.put("Legend", new LegendPortrayal(this));
        return layers;
    }

    public boolean isSettled() {
        return layout.positions().isSettled();
    }

    ViewState viewState() {
        return viewState;
    }

    Optional<Point> pointer() {
        return Optional.ofNullable(pointer);
    }

    void movePointer(@Nullable Point point) {
        pointer = point;
    }

    void close() {
        layout.abandon();
    }

    /** Returns the picture of this moment. The caller holds the schedule's lock. */
    Picture picture(Rectangle2D canvas) {
        RunHistory history = viewState.history();
        Moment now = new Moment(history.events(), history.model().schedule.getSteps(), layout.positions(), canvas);
        if (picture == null || !now.equals(pictured)) {
            picture = new Picture(viewState, placed(now.positions), canvas);
            pictured = now;
        }
        return picture;
    }

    private PlacedGraph placed(Positions ofNetwork) {
        return switch (viewState.focus()) {
            case NETWORK -> PlacedGraph.ofNetwork(viewState.history(), layout.graph(), ofNetwork);
            case USER -> Neighbourhood.ofUser(viewState.model(), viewState.walk());
            case PRODUCT ->
                Neighbourhood.ofProduct(viewState.model(), viewState.product().orElseThrow());
        };
    }

    private void viewChanged() {
        picture = null;
        if (!laidOut.equals(viewState.history().prepared()) || linksLaidOut != viewState.linksShown()) {
            layout.abandon();
            laidOut = viewState.history().prepared();
            linksLaidOut = viewState.linksShown();
            layout = new BackgroundLayout(laidOut.drawn(linksLaidOut)).start(repaint);
        }
    }
}
