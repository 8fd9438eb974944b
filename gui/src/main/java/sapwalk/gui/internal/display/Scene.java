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
import sim.portrayal.FieldPortrayal2D;

/** The layers of the display, and what they share: the watched story, its layout and the current {@link Picture}. */
public final class Scene {
    private record Moment(long events, long steps, Places places, Rectangle2D canvas) {}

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
        layout = startLayout(watch, repaint);
        watch.onChange(this::takeUpChange);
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
        Moment now = new Moment(story.events(), story.model().schedule.getSteps(), layout.places(), canvas);
        if (picture == null || !now.equals(pictured)) {
            picture = new Picture(watch, excerpt(now.places), canvas);
            pictured = now;
        }
        return picture;
    }

    private Excerpt excerpt(Places ofNetwork) {
        return switch (watch.focus()) {
            case NETWORK -> Excerpt.ofNetwork(watch.model(), layout.part(), ofNetwork);
            case USER -> Neighbourhood.ofUser(watch.model(), watch.trip());
            case PRODUCT ->
                Neighbourhood.ofProduct(watch.model(), watch.product().orElseThrow());
        };
    }

    private void takeUpChange() {
        picture = null;
        if (!layout.part().equals(watch.story().survey().drawn())) {
            layout.abandon();
            layout = startLayout(watch, repaint);
        }
    }

    private static Layout startLayout(Watch watch, Runnable repaint) {
        Layout layout = new Layout(watch.story().survey().drawn());
        layout.start(repaint);
        return layout;
    }
}
