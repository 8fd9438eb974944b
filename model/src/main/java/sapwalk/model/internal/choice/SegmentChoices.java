package sapwalk.model.internal.choice;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.model.internal.shop.Shelves;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.Start;
import sapwalk.params.WalkKeys;
import sapwalk.products.internal.ProductColumns;

/** One segment's view of a shop: its {@code walk} keys and its appeal, and the draws that follow from them. */
public final class SegmentChoices {
    /** Keeps the weights of a draw within a double, even where an edit makes a product free. */
    private static final double MOST_PULL = 1e12;

    final SignedNetwork network;
    final ProductColumns products;
    final Shelves shelves;
    final Parameters parameters;
    private final int segment;
    private final double browsing;
    private final boolean noticesSoldOut;

    /** By product, what a change of its price multiplies the demand by. Null if users react to no change. */
    private final double @Nullable [] pulls;

    /** Takes the parameters as they hold for the segment. */
    public SegmentChoices(
            Parameters parameters, int segment, SignedNetwork network, ProductColumns products, Shelves shelves) {
        this.parameters = parameters;
        this.segment = segment;
        this.network = network;
        this.products = products;
        this.shelves = shelves;
        browsing = parameters.get(WalkKeys.BROWSING);
        noticesSoldOut = parameters.get(WalkKeys.SUBSTITUTION).isPresent();
        double elasticity = parameters.get(WalkKeys.PRICE_ELASTICITY).orElse(0.0);
        pulls = elasticity == 0 || !products.hasPriceEdits()
                ? null
                : IntStream.range(0, network.nodes())
                        .mapToDouble(product ->
                                Math.min(MOST_PULL, StrictMath.pow(products.priceFactor(product), -elasticity)))
                        .toArray();
    }

    /** Returns the same segment's view of products whose prices differ. */
    public SegmentChoices at(ProductColumns repriced) {
        return new SegmentChoices(parameters, segment, network, repriced, shelves);
    }

    public Draw start() {
        Start start = parameters.get(WalkKeys.START);
        if (start.byAppeal()) {
            return new WeightedStart(this, this::wishWeight);
        }
        RandomStart plain = new RandomStart(start, this);
        if (!seesPriceCut()) {
            return plain;
        }
        double[] weights = plain.weights(network.nodes());
        return new WeightedStart(this, product -> weights[product] * Math.max(1, pull(product)));
    }

    public Draw move() {
        if (browsing > 0) {
            return new BrowsingMove(this, browsing);
        }
        boolean even = parameters.get(WalkKeys.PREFERENCE) == WalkKeys.Preference.UNIFORM
                && !products.hasAppeal(segment)
                && !seesPriceCut()
                && shelves.popularity() == null;
        return even
                ? new UniformMove(network.positive())
                : new WeightedMove(new ComplementDraw(this, shelves.popularity()));
    }

    /** Tells whether stock alone keeps a user who found nothing from some product. */
    public boolean wantsSoldOutProduct(Shopper shopper) {
        if (!shelves.limitStock() || noticesSoldOut()) {
            return false;
        }
        int at = shopper.lastPurchase();
        if (at == Shopper.NONE) {
            // What others bought is gone from a shared view, whatever its stock.
            return !sharesView() || shelves.productsSold() == 0;
        }
        int candidates = browsing > 0 ? network.nodes() : network.positive().degree(at);
        for (int i = 0; i < candidates; i++) {
            int product = browsing > 0 ? i : network.positive().neighbour(at, i);
            if (!shelves.inStock(product)
                    && appeal(product) > 0
                    && shopper.view().contains(product)) {
                return true;
            }
        }
        return false;
    }

    double appeal(int product) {
        return products.appeal(segment, product);
    }

    /** Returns the product's own share in its weight as a wish. A rise in price acts later, on those who wish for it. */
    double wishWeight(int product) {
        return pulls == null ? appeal(product) : appeal(product) * Math.max(1, pulls[product]);
    }

    /** Returns the product's own share in its weight as a replacement for another. */
    double replacementWeight(int product) {
        return appeal(product) * pull(product);
    }

    private double pull(int product) {
        return pulls == null ? 1 : pulls[product];
    }

    private boolean seesPriceCut() {
        return pulls != null && Arrays.stream(pulls).anyMatch(pull -> pull > 1);
    }

    /** Draws whether a user who wishes for a product pays its price. One who does walks on as at the usual price. */
    public boolean acceptsPrice(Shopper shopper, int product) {
        return pulls == null || pulls[product] >= 1 || shopper.random().sideDraw(product) < pulls[product];
    }

    boolean noticesSoldOut() {
        return noticesSoldOut;
    }

    boolean sharesView() {
        return parameters.get(MarketKeys.VIEW) == MarketKeys.View.SHARED;
    }

    /** A lone user's purchases are all struck, so nothing that they change on the shelves matters to that user. */
    boolean shopsAlone() {
        return parameters.get(MarketKeys.USERS) == 1;
    }
}
