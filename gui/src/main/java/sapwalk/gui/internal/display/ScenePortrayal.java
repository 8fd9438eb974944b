package sapwalk.gui.internal.display;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sapwalk.gui.internal.inspect.NodeInspector;
import sapwalk.gui.internal.inspect.UserInspector;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.UserWalk;
import sim.display.GUIState;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.FieldPortrayal2D;
import sim.portrayal.Inspector;
import sim.portrayal.LocationWrapper;
import sim.util.Bag;

/**
 * One layer of the display. The layers draw from a {@link Picture} in bulk: MASON's {@code NetworkPortrayal2D} visits
 * an object for each link at each frame, which is too slow for real networks.
 */
abstract class ScenePortrayal extends FieldPortrayal2D {
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Color TEXT = new Color(0x202124);
    static final Color FAINT_TEXT = new Color(0x5f6368);

    final Scene scene;

    ScenePortrayal(Scene scene) {
        this.scene = scene;
    }

    abstract void paint(Graphics2D g, Picture picture, DrawInfo2D info);

    /** Returns the nodes or users of this layer that lie at a point, to be inspected. */
    List<?> thingsAt(Picture picture, double x, double y) {
        return List.of();
    }

    /** Returns as much of the text as fits a width in the present font. */
    static String fitted(Graphics2D g, String text, double room) {
        String line = Phrases.shorten(text, (int) Math.max(1, room / 2));
        for (int length = line.length(); length > 1 && g.getFontMetrics().stringWidth(line) > room; length--) {
            line = Phrases.shorten(text, length);
        }
        return line;
    }

    @Override
    protected final void hitOrDraw(@Nullable Graphics2D graphics, DrawInfo2D info, Bag hits) {
        synchronized (scene.viewState().history().lock()) {
            Picture picture = scene.picture(info.draw);
            if (graphics == null) {
                thingsAt(picture, info.clip.x, info.clip.y)
                        .forEach(thing -> hits.add(new LocationWrapper(thing, thing, this)));
                return;
            }
            Graphics2D g = (Graphics2D) graphics.create();
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            g.setFont(FONT);
            paint(g, picture, info);
            g.dispose();
        }
    }

    @Override
    public final String getName(LocationWrapper hit) {
        return hit.getObject() instanceof UserWalk walk
                ? UserInspector.title(walk)
                : NodeInspector.title(scene.viewState().model(), (Integer) hit.getObject());
    }

    @Override
    public final Inspector getInspector(LocationWrapper hit, GUIState state) {
        return hit.getObject() instanceof UserWalk walk
                ? new UserInspector(state, scene.viewState(), walk)
                : new NodeInspector(state, scene.viewState(), (Integer) hit.getObject());
    }

    /** MASON pastes this into a tool tip's HTML. */
    @Override
    public final String getStatus(LocationWrapper wrapper) {
        return getName(wrapper).replace("&", "&amp;").replace("<", "&lt;");
    }
}
