package sapwalk.model.internal.choice;

import sapwalk.model.internal.shop.Shelves;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.Start;
import sapwalk.params.WalkKeys;
import sapwalk.products.internal.ProductColumns;

/** One segment's view of a shop: its {@code walk} keys and its appeal, and the draws that follow from them. */
public final class Taste {
    final SignedNetwork network;
    final ProductColumns products;
    final Shelves shelves;
    final Parameters parameters;
    private final int segment;
    private final double browsing;
    private final boolean noticesSoldOut;

    /** Takes the parameters as they hold for the segment. */
    public Taste(Parameters parameters, int segment, SignedNetwork network, ProductColumns products, Shelves shelves) {
        this.parameters = parameters;
        this.segment = segment;
        this.network = network;
        this.products = products;
        this.shelves = shelves;
        browsing = parameters.get(WalkKeys.BROWSING);
        noticesSoldOut = parameters.get(WalkKeys.SUBSTITUTION).isPresent();
    }

    public Draw start() {
        Start start = parameters.get(WalkKeys.START);
        return start.byAppeal() ? new AppealStart(this) : new RandomStart(start, this);
    }

    public Draw move() {
        if (browsing > 0) {
            return new BrowsingMove(this, browsing);
        }
        boolean even = parameters.get(WalkKeys.PREFERENCE) == WalkKeys.Preference.UNIFORM
                && !products.hasAppeal(segment)
                && shelves.popularity() == null;
        return even
                ? new UniformMove(network.positive())
                : new WeightedMove(new Complements(this, shelves.popularity()));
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
