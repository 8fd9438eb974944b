package sapwalk.gui.internal.display;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.stream.IntStream;
import sapwalk.gui.internal.story.Story;
import sapwalk.gui.internal.story.Trip;
import sapwalk.gui.internal.story.Watch;
import sapwalk.gui.internal.story.Words;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;
import sapwalk.params.WalkKeys;
import sapwalk.products.internal.ProductColumns;
import sim.portrayal.DrawInfo2D;

/** Two lines that say which run this is and what has just happened. Being a layer, they are in snapshots too. */
final class CaptionPortrayal extends ScenePortrayal {
    private static final long serialVersionUID = 1;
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
        g.setColor(INK);
        writeLine(g, news(picture.watch()), FONT.deriveFont(Font.BOLD, 15), view, 24);
        g.setColor(FAINT_INK);
        writeLine(g, setting(picture), FONT, view, 44);
    }

    static String news(Watch watch) {
        if (!watch.story().hasStarted() || watch.model().tick() < 0) {
            return "Press Step or Play in the console.";
        }
        if (watch.showsWholeMarket()) {
            return marketNews(watch.story());
        }
        String who = watch.isMarket() ? "User " + watch.user() : "The walker";
        return watch.trip()
                .map(trip -> walkNews(who, trip, watch.model(), watch.isMarket()))
                .orElse(who + " is not in the shop.");
    }

    static String setting(Picture picture) {
        SapModel model = picture.watch().model();
        String run = picture.watch().story().hasStarted() ? ", run " + model.run() : "";
        return "Network " + model.networkIndex() + run + "  ·  r = "
                + model.parameters().text(WalkKeys.PRUNING_PROBABILITY) + "  ·  "
                + picture.excerpt().description()
                + (picture.places().isSettled() ? "" : "  ·  laying out…");
    }

    private static String marketNews(Story story) {
        SapModel model = story.model();
        String news = "Tick " + model.tick() + ": " + Words.count(model.getUsersPresent(), "user") + " shopping, "
                + Words.number(story.departures()) + " gone, " + Words.count(model.getSales(), "purchase")
                + (model.products().hasPrices() ? " for " + Words.money(model.getRevenue()) : "");
        if (!ProductColumns.of(model.products()).limitStock()) {
            return news + ".";
        }
        long soldOut = IntStream.range(0, model.network().nodes())
                .filter(node -> model.stock(node).orElse(1) == 0)
                .count();
        long lost = model.getLostSales();
        return news + ", " + Words.count(soldOut, "product") + " sold out"
                + (lost > 0 ? ", " + Words.count(lost, "lost sale") + "." : ".");
    }

    private static String walkNews(String who, Trip trip, SapModel model, boolean market) {
        String ending = trip.departure().map(Words::why).orElse("");
        if (trip.purchases() == 0) {
            return who + " has bought nothing" + (trip.isShopping() ? "." : ": " + ending + ".");
        }
        int step = trip.purchases() - 1;
        String here = names(model.network(), trip.lastPurchase());
        if (!trip.isShopping()) {
            return who
                    + (market
                            ? " left after " + Words.count(trip.purchases(), "purchase")
                            : " ended at " + here + " with length H = " + step)
                    + ": " + ending + ".";
        }
        int[] ruledOut = trip.justRuledOut();
        String open = trip.browses(model) ? "open complement" : "open choice";
        int choices = trip.choices(model).length;
        return "t = " + step + ".  " + who + (market ? " buys " : step == 0 ? " starts at " : " moves to ") + here
                + (ruledOut.length == 0 ? "" : " and rules out " + names(model.network(), ruledOut))
                + ", which leaves " + (choices == 0 ? "no " + open : Words.count(choices, open))
                + (trip.browses(model) ? ", and the rest to browse." : ".");
    }

    /** A bare number would read as a count. */
    private static String names(SignedNetwork network, int... nodes) {
        String several = Words.names(network, nodes, MOST_NAMES);
        String names = several.length() > LONGEST_LIST ? Words.names(network, nodes, 1) : several;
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
