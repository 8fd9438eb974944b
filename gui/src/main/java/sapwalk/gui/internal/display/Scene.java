package sapwalk.gui.internal.display;

import java.awt.Point;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sapwalk.gui.internal.layout.Layout;
import sapwalk.gui.internal.layout.Places;
import sapwalk.gui.internal.story.Story;
import sapwalk.gui.internal.story.Watch;
import sapwalk.network.SignedNetwork;
import sim.portrayal.FieldPortrayal2D;

/** The layers of the display, and what they share: the watched story, its layout and the current {@link Picture}. */
public final class Scene {
    private record Moment(
            Story story, long events, long steps, int user, boolean wholeMarket, Places places, Rectangle2D canvas) {}

    private final Watch watch;
    private final Runnable repaint;
    private Layout layout;
    private @Nullable Moment pictured;
    private @Nullable Picture picture;
    private @Nullable Point pointer;

    /** {@code repaint} is called from any thread when the layout has moved on. */
    public Scene(Watch watch, Runnable repaint) {
        this.watch = watch;
        this.repaint = repaint;
        layout = startLayout(watch.model().network(), repaint);
        watch.onChange(this::takeUpNetwork);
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
        return layout.places().isSettled();
    }

    Watch watch() {
        return watch;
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
        Story story = watch.story();
        long steps = story.model().schedule.getSteps();
        Moment now = new Moment(
                story, story.events(), steps, watch.user(), watch.showsWholeMarket(), layout.places(), canvas);
        if (picture == null || !now.equals(pictured)) {
            picture = new Picture(watch, layout.part(), now.places, canvas);
            pictured = now;
        }
        return picture;
    }

    private void takeUpNetwork() {
        if (!layout.part().network().equals(watch.model().network())) {
            layout.abandon();
            layout = startLayout(watch.model().network(), repaint);
        }
    }

    private static Layout startLayout(SignedNetwork network, Runnable repaint) {
        Layout layout = new Layout(network);
        layout.start(repaint);
        return layout;
    }
}
