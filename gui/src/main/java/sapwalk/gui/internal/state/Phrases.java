package sapwalk.gui.internal.state;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import sapwalk.model.Departure;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sapwalk.table.internal.text.Words;

/** The phrases that the caption and the inspectors share. */
public final class Phrases {
    private Phrases() {}

    /** Tells a shop from a bare network. */
    public static boolean isShop(SapModel model) {
        return model.parameters().describesProducts() || model.parameters().get(MarketKeys.USERS) > 1;
    }

    /** Returns what a model's nodes are called: products in a shop, and nodes in a bare network. */
    public static String noun(SapModel model) {
        return isShop(model) ? "product" : "node";
    }

    public static String money(double amount) {
        return Double.isNaN(amount) ? "none" : String.format(Locale.ROOT, "%,.2f", amount);
    }

    /** Returns such as "3 links" or, if not all are shown, "the strongest 3 of 8 links". */
    public static String some(String which, long shown, long all, String noun) {
        return (shown < all ? "the " + which + " " + Words.number(shown) + " of " : "") + Words.count(all, noun);
    }

    /** Returns the text cut to a length, with an ellipsis if anything was cut. */
    public static String shorten(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 1)).stripTrailing() + "…";
    }

    /** Lists the first few nodes by name, and counts the rest. */
    public static String names(SignedNetwork network, int[] nodes, int most) {
        String first = Arrays.stream(nodes)
                .limit(most)
                .mapToObj(node -> shorten(network.label(node), 40))
                .collect(Collectors.joining(", "));
        return nodes.length > most ? first + " and " + Words.number(nodes.length - most) + " more" : first;
    }

    public static String why(Departure departure) {
        return switch (departure) {
            case DEAD_END -> "nothing was left to move to";
            case SOLD_OUT -> "what the user wanted was sold out";
            case STOPPED -> "the user chose to stop";
            case BUDGET -> "the user's budget was spent";
            case SENT_HOME -> "an outside rule sent the user home";
            case CUT_SHORT -> "outside code ended the run";
        };
    }

    public static String why(Strike strike, SignedNetwork network) {
        if (strike.tick() == Strike.BEFORE_CHECKPOINT) {
            return "before the checkpoint";
        }
        String who = "tick " + strike.tick() + ": user " + strike.user();
        if (strike.purchase() == strike.node()) {
            return who + " bought it";
        }
        if (strike.isOfMissedWish()) {
            return who + " wished for it and found it " + (strike.isOfSoldOutWish() ? "sold out" : "too dear");
        }
        if (strike.purchase() == User.NONE) {
            return who + ", by an outside rule";
        }
        String bought = network.label(strike.purchase());
        return network.sign(strike.node(), strike.purchase()) < 0
                ? who + " bought its substitute " + bought
                : who + ", by an outside rule after buying " + bought;
    }
}
