import java.util.List;
import java.util.Optional;
import sapwalk.extension.Extension;
import sapwalk.measures.Ledger;
import sapwalk.measures.Measure;
import sapwalk.model.SapModel;
import sapwalk.params.Key;

/** From some tick on, an advert makes users pick one product next, if they still can. */
public final class Promotion implements Extension {
    static final Key<Optional<String>> PRODUCT = Key.text("promotion.product", "Its id or name; the first by default.");
    static final Key<Double> REACH = Key.number("promotion.reach", 0.05, 0, 1, "The chance that it sways a choice.");
    static final Key<Integer> FROM = Key.whole("promotion.from", 0, 0, 1_000_000, "The tick at which it begins.");

    private int product;

    @Override
    public String name() {
        return "promotion";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(PRODUCT, REACH, FROM);
    }

    @Override
    public void setUp(SapModel model) {
        product = model.parameters().get(PRODUCT).map(model::product).orElse(0);
        double reach = model.parameters().get(REACH);
        int from = model.parameters().get(FROM);
        model.changeMoveRule(usual -> user -> {
            boolean swayed = model.tick() >= from && user.random().nextDouble() < reach;
            return swayed && user.mayWishFor(product) ? product : usual.next(user);
        });
    }

    @Override
    public List<Measure> measures(Ledger ledger) {
        return List.of(Measure.perRun(ledger, "promoted_sales", model -> model.sales(product)));
    }
}
