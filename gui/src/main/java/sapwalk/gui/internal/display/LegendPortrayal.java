package sapwalk.gui.internal.display;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.UserWalk;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.params.Segment;
import sim.portrayal.DrawInfo2D;

/** The key to the nodes and lines that the present view can show, along the bottom. */
final class LegendPortrayal extends ScenePortrayal {
    private static final int SYMBOL = 26;
    private static final int GAP = 16;
    private static final int ROW = 20;

    /** The symbol is drawn around the origin. */
    private record Entry(String meaning, Consumer<Graphics2D> symbol) {}

    LegendPortrayal(Scene scene) {
        super(scene);
    }

    @Override
    void paint(Graphics2D g, Picture picture, DrawInfo2D info) {
        Rectangle view = info.clip.getBounds();
        List<List<Entry>> rows = new ArrayList<>();
        List<Entry> first = new ArrayList<>(nodeEntries(picture.viewState()));
        List<Entry> second = new ArrayList<>();
        List<Entry> users = userEntries(picture);
        // Many segments need a row of their own.
        (users.size() > 2 ? first : second).addAll(linkEntries(picture.placed()));
        second.addAll(users);
        wrap(g, first, view.width, rows);
        wrap(g, second, view.width, rows);
        int top = view.y + view.height - rows.size() * ROW - 8;
        g.setColor(new Color(0xf8f9fa));
        g.fillRect(view.x, top, view.width, view.y + view.height - top);
        for (int row = 0; row < rows.size(); row++) {
            int x = view.x + GAP / 2;
            for (Entry entry : rows.get(row)) {
                Graphics2D at = (Graphics2D) g.create();
                at.translate(x + SYMBOL / 2, top + 4 + row * ROW + ROW / 2);
                entry.symbol.accept(at);
                at.setColor(TEXT);
                at.drawString(entry.meaning, SYMBOL / 2 + 2, 4);
                at.dispose();
                x += width(g, entry);
            }
        }
    }

    private static void wrap(Graphics2D g, List<Entry> entries, int room, List<List<Entry>> rows) {
        int used = room;
        for (Entry entry : entries) {
            if (used + width(g, entry) > room) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(entry);
            used += width(g, entry);
        }
    }

    private static int width(Graphics2D g, Entry entry) {
        return SYMBOL + g.getFontMetrics().stringWidth(entry.meaning) + GAP;
    }

    private static List<Entry> nodeEntries(ViewState viewState) {
        List<NodeStyle> styles = new ArrayList<>(
                viewState.showsWholeMarket()
                        ? List.of(NodeStyle.SOLD, NodeStyle.UNSOLD)
                        : List.of(
                                NodeStyle.CURRENT,
                                NodeStyle.JUST_RULED_OUT,
                                NodeStyle.PATH,
                                NodeStyle.CHOICE,
                                NodeStyle.REMAINS));
        if (!viewState.showsWholeMarket() || viewState.history().sharesView()) {
            styles.add(NodeStyle.RULED_OUT);
        }
        if (viewState.history().limitsStock()) {
            styles.add(NodeStyle.SOLD_OUT);
        }
        return styles.stream()
                .map(style -> new Entry(style.meaning(), g -> style.draw(g, 0, 0, Math.min(8, style.radius(6.5)))))
                .toList();
    }

    private static List<Entry> linkEntries(PlacedGraph placed) {
        List<Entry> entries = new ArrayList<>();
        entries.add(line("positive link (complements)", LinkStyle.POSITIVE));
        entries.add(line("negative link (substitutes)", LinkStyle.NEGATIVE));
        if (!placed.isNeighbourhood()
                && placed.graph().linkedSize() < placed.graph().size()) {
            entries.add(new Entry("at the right: no link drawn", g -> {}));
        }
        if (!placed.replacements().isEmpty()) {
            entries.add(line("replacement (% of those who switch)", LinkStyle.REPLACEMENT));
        }
        if (placed.weights().stream().anyMatch(weight -> !weight.isEmpty())) {
            entries.add(new Entry("the link's weight", g -> {
                g.setColor(FAINT_TEXT);
                g.drawString("0.5", -10, 4);
            }));
        }
        return entries;
    }

    private static List<Entry> userEntries(Picture picture) {
        List<Segment> segments = picture.viewState().model().parameters().segments();
        if (segments.size() == 1) {
            return List.of(user("user", 0));
        }
        if (!picture.viewState().showsWholeMarket()) {
            return picture
                    .walk()
                    .map(UserWalk::segment)
                    .map(i -> user(segments.get(i).name(), i))
                    .stream()
                    .toList();
        }
        int coloured = UserPortrayal.COLOURED_SEGMENTS;
        return IntStream.range(0, Math.min(segments.size(), coloured + 1))
                .mapToObj(i -> user(
                        i == coloured && segments.size() > i + 1
                                ? "other segments"
                                : segments.get(i).name(),
                        i))
                .toList();
    }

    private static Entry user(String meaning, int segment) {
        return new Entry(Phrases.shorten(meaning, 20), g -> UserPortrayal.drawFigure(g, 0, 0, 7, segment));
    }

    private static Entry line(String meaning, LinkStyle linkStyle) {
        return new Entry(meaning, g -> {
            linkStyle.use(g, 1.3);
            g.drawLine(-8, 0, 9, 0);
        });
    }
}
