import java.util.List;
import sapwalk.extension.Extension;
import sapwalk.measures.Ledger;
import sapwalk.measures.Measure;
import sapwalk.measures.RunRatios;
import sapwalk.measures.Tables;
import sapwalk.model.Departure;
import sapwalk.model.MoveRule;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.params.Key;

/** A user may hear what another user in the shop has just bought, and pick that next. */
public final class WordOfMouth implements Extension {
    static final Key<Double> CHANCE = Key.number("word.chance", 0.1, 0, 1, "The chance of asking before a choice.");

    private List<User> present = List.of();
    private int tipsTaken;

    @Override
    public String name() {
        return "word";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(CHANCE);
    }

    @Override
    public void setUp(SapModel model) {
        double chance = model.parameters().get(CHANCE);
        // An agent steps at every tick, before the users.
        model.addAgent(0, state -> present = model.users());
        model.changeMoveRule(usual -> user -> user.random().nextDouble() < chance ? ask(user, usual) : usual.next(user));
    }

    private int ask(User user, MoveRule usual) {
        int tip = present.get(user.random().nextInt(present.size())).lastPurchase();
        if (!user.mayWishFor(tip)) {
            return usual.next(user);
        }
        tipsTaken++;
        return tip;
    }

    @Override
    public List<Measure> measures(Ledger ledger) {
        RunRatios tips = ledger.ratios("tips");
        return List.of(new Measure() {
            @Override
            public void left(User user, Departure reason) {
                tips.add(0, tipsTaken, 1);
                tipsTaken = 0;
            }

            @Override
            public void write(Tables tables) {
                tables.summarise("tips_per_user", tips.get(0));
            }
        });
    }
}
