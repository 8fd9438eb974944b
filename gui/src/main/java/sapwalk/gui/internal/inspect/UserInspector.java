package sapwalk.gui.internal.inspect;

import java.util.function.IntSupplier;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.UserWalk;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.table.internal.text.Words;
import sim.display.GUIState;

/** Shows a user's basket and view. It reads the recorded walk, since the model reuses a {@code User} who has left. */
public final class UserInspector extends FactInspector {
    private static final int MOST_PURCHASES = 200;

    public UserInspector(GUIState simulation, ViewState viewState, UserWalk walk) {
        super(simulation, viewState.history(), title(walk));
        addFact("Segment", model.parameters().segments().get(walk.segment())::name);
        addFact("Arrived", () -> "tick " + walk.arrivalTick());
        addFact(
                "State",
                () -> walk.departure()
                        .map(reason -> "left: " + Phrases.why(reason))
                        .orElse("shopping"));
        addFact("Basket", () -> listed(walk.basket(), MOST_PURCHASES), walk::purchases);
        if (model.products().hasPrices()) {
            addFact("Spent", () -> Phrases.money(walk.spent()), walk::spent);
        }
        if (SegmentRules.anyMayMissWish(model.parameters())) {
            addFact("Missed", () -> listed(walk.missed(), MOST_NAMES), () -> walk.missed().length);
        }
        addFact("Just ruled out", () -> listed(walk.justRuledOut(), MOST_NAMES));
        addFact(
                walk.browses(model) ? "Open complements" : "Open choices",
                () -> listed(walk.choices(model), MOST_NAMES));
        IntSupplier inView = () -> model.network().nodes() - walk.strikes().size();
        addFact("In view", () -> Words.count(inView.getAsInt(), Phrases.noun(model)), inView::getAsInt);
        if (viewState.isMarket()) {
            addButton("Follow this user", () -> viewState.follow(walk.user()));
        }
        updateInspector();
    }

    public static String title(UserWalk walk) {
        return "User " + walk.user();
    }
}
