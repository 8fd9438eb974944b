package sapwalk.gui.internal.display;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.gui.internal.state.Intervention;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.gui.internal.state.UserWalk;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;
import sapwalk.params.WalkKeys;
import sapwalk.table.internal.text.Words;
import sim.portrayal.DrawInfo2D;

/**
 * Two lines that say which run this is and what has just happened. They are a layer of the display, so snapshots
 * include them.
 */
final class CaptionPortrayal extends ScenePortrayal {
    private static final Color ALTERED = new Color(0x9c4500);
    private static final int MARGIN = 14;
    private static final int MOST_NAMES = 3;
    private static final int LONGEST_LIST = 40;

    CaptionPortrayal(Scene scene) {
        super(scene);
    }

    @Override
    void paint(Graphics2D g, Picture picture, DrawInfo2D info) {
        Rectangle view = info.clip.getBounds();
        g.setColor(Color.WHITE);
        g.fillRect(view.x, view.y, view.width, Picture.TOP);
        g.setColor(TEXT);
        writeLine(g, news(picture.viewState()), FONT.deriveFont(Font.BOLD, 15), view, 24);
        g.setColor(picture.viewState().history().interventions().isEmpty() ? FAINT_TEXT : ALTERED);
        writeLine(g, subtitle(picture), FONT, view, 44);
    }

    static String news(ViewState viewState) {
        if (!viewState.history().hasStarted() || viewState.model().tick() < 0) {
            return "Press Step or Play in the console.";
        }
        if (viewState.showsWholeMarket()) {
            return marketNews(viewState.history());
        }
        String who = viewState.isMarket() ? "User " + viewState.user() : "The walker";
        return viewState
                .walk()
                .map(walk -> walkNews(who, walk, viewState.model(), viewState.isMarket()))
                .orElse(who + " is not in the shop.");
    }

    static String subtitle(Picture picture) {
        SapModel model = picture.viewState().model();
        String run = picture.viewState().history().hasStarted() ? ", run " + model.run() : "";
        List<Intervention> changes = picture.viewState().history().interventions();
        if (!changes.isEmpty()) {
            Intervention last = changes.get(changes.size() - 1);
            return "No longer run " + model.run() + " of the batch: " + last.describe(model.network()) + " from tick "
                    + (last.tick() + 1)
                    + (changes.size() > 1 ? ", and " + Words.count(changes.size() - 1, "earlier change") : "") + "  ·  "
                    + picture.placed().description();
        }
        return "Network " + model.networkIndex() + run + "  ·  r = "
                + model.parameters().text(WalkKeys.PRUNING_PROBABILITY) + "  ·  "
                + picture.placed().description()
                + (picture.placed().positions().isSettled() ? "" : "  ·  laying out…");
    }

    private static String marketNews(RunHistory history) {
        SapModel model = history.model();
        String news = "Tick " + model.tick() + ": " + Words.count(model.getUsersPresent(), "user") + " shopping, "
                + Words.number(history.departures()) + " gone, " + Words.count(model.getSales(), "purchase")
                + (model.products().hasPrices() ? " for " + Phrases.money(model.getRevenue()) : "");
        if (history.limitsStock()) {
            long soldOut = IntStream.range(0, model.network().nodes())
                    .filter(node -> model.stock(node).orElse(1) == 0)
                    .count();
            news += ", " + Words.count(soldOut, "product") + " sold out";
        }
        long lost = model.getLostSales();
        return news + (lost > 0 ? ", " + Words.count(lost, "lost sale") + "." : ".");
    }

    private static String walkNews(String who, UserWalk walk, SapModel model, boolean market) {
        String ending = walk.departure().map(Phrases::why).orElse("");
        if (walk.purchases() == 0) {
            return who + " has bought nothing" + (walk.isShopping() ? "." : ": " + ending + ".");
        }
        int step = walk.purchases() - 1;
        String here = names(model.network(), walk.lastPurchase());
        if (!walk.isShopping()) {
            return who
                    + (market
                            ? " left after " + Words.count(walk.purchases(), "purchase")
                            : " ended at " + here + " with length H = " + step)
                    + ": " + ending + ".";
        }
        int[] ruledOut = walk.justRuledOut();
        String open = walk.browses(model) ? "open complement" : "open choice";
        int choices = walk.choices(model).length;
        return "t = " + step + ".  " + who + (market ? " buys " : step == 0 ? " starts at " : " moves to ") + here
                + (ruledOut.length == 0 ? "" : " and rules out " + names(model.network(), ruledOut))
                + ", which leaves " + (choices == 0 ? "no " + open : Words.count(choices, open))
                + (walk.browses(model) ? ", and the rest to browse." : ".");
    }

    /** Puts "node" before a name that is a number, which would otherwise read as a count. */
    private static String names(SignedNetwork network, int... nodes) {
        String several = Phrases.names(network, nodes, MOST_NAMES);
        String names = several.length() > LONGEST_LIST ? Phrases.names(network, nodes, 1) : several;
        return network.label(nodes[0]).matches("\\d+") ? (nodes.length == 1 ? "node " : "nodes ") + names : names;
    }

    /** Shrinks a line that is too long, and cuts it if it still is. */
    private static void writeLine(Graphics2D g, String text, Font font, Rectangle view, int baseline) {
        int room = view.width - 2 * MARGIN;
        float fitting = font.getSize2D() * room / g.getFontMetrics(font).stringWidth(text);
        g.setFont(font.deriveFont((float) Math.floor(Math.max(11, Math.min(font.getSize2D(), fitting)))));
        g.drawString(fitted(g, text, room), view.x + MARGIN, view.y + baseline);
    }
}
