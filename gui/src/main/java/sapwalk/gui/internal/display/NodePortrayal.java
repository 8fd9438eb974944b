package sapwalk.gui.internal.display;

import java.awt.Graphics2D;
import java.util.List;
import sapwalk.gui.internal.layout.DrawnGraph;
import sim.portrayal.DrawInfo2D;

/** The nodes, each with its {@link NodeStyle}. */
final class NodePortrayal extends ScenePortrayal {
    NodePortrayal(Scene scene) {
        super(scene);
    }

    @Override
    void paint(Graphics2D g, Picture picture, DrawInfo2D info) {
        for (NodeStyle style : NodeStyle.values()) {
            for (int slot = 0; slot < picture.graph().size(); slot++) {
                if (picture.style(slot) == style) {
                    double radius = picture.radius(slot);
                    double x = picture.x(slot);
                    double y = picture.y(slot);
                    if (info.clip.intersects(x - radius, y - radius, 2 * radius, 2 * radius)) {
                        style.draw(g, x, y, radius);
                    }
                }
            }
        }
    }

    @Override
    List<Integer> thingsAt(Picture picture, double x, double y) {
        int slot = picture.slotAt(x, y);
        return slot == DrawnGraph.HIDDEN ? List.of() : List.of(picture.graph().node(slot));
    }
}
