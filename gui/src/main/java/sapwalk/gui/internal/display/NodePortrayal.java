package sapwalk.gui.internal.display;

import java.awt.Graphics2D;
import java.util.List;
import sapwalk.gui.internal.inspect.FactInspector;
import sapwalk.gui.internal.inspect.Facts;
import sapwalk.gui.internal.layout.Part;
import sim.display.GUIState;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.Inspector;
import sim.portrayal.LocationWrapper;

/** The nodes, each with its {@link Mark}. */
final class NodePortrayal extends ScenePortrayal {
    private static final long serialVersionUID = 1;

    NodePortrayal(Scene scene) {
        super(scene);
    }

    @Override
    void paint(Graphics2D g, Picture picture, DrawInfo2D info) {
        for (Mark mark : Mark.values()) {
            for (int slot = 0; slot < picture.part().size(); slot++) {
                if (picture.mark(slot) == mark) {
                    double radius = picture.radius(slot);
                    double x = picture.x(slot);
                    double y = picture.y(slot);
                    if (info.clip.intersects(x - radius, y - radius, 2 * radius, 2 * radius)) {
                        mark.draw(g, x, y, radius);
                    }
                }
            }
        }
    }

    @Override
    List<Integer> thingsAt(Picture picture, double x, double y) {
        int slot = picture.slotAt(x, y);
        return slot == Part.HIDDEN ? List.of() : List.of(picture.part().node(slot));
    }

    @Override
    public String getName(LocationWrapper wrapper) {
        return Facts.nodeTitle(scene.watch().story(), (Integer) wrapper.getObject());
    }

    @Override
    public Inspector getInspector(LocationWrapper wrapper, GUIState state) {
        return FactInspector.ofNode(state, scene.watch(), (Integer) wrapper.getObject());
    }
}
