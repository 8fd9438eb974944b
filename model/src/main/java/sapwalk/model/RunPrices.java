package sapwalk.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.products.internal.ProductColumns;

/** The prices of the current run, and its revenue. A purchase counts at the price that it was made at. */
final class RunPrices {
    /** A price that was set after a tick, when the product had so many sales. */
    private record PriceChange(int product, double price, int tick, int sales, double fallPerPurchase) {}

    private final SapModel model;
    private final ProductColumns initial;
    private final List<PriceChange> changes = new ArrayList<>();
    private ProductColumns current;

    RunPrices(SapModel model, ProductColumns initial) {
        this.model = model;
        this.initial = initial;
        current = initial;
    }

    ProductColumns initialProducts() {
        return initial;
    }

    ProductColumns products() {
        return current;
    }

    void setPrice(int product, double price, int tick, int sales) {
        double fall = (current.price(product) - price) * current.unitsPerPurchase(product);
        changes.add(new PriceChange(product, price, tick, sales, fall));
        use(current.withPrice(product, price));
    }

    /** Takes back the changes of the last run. */
    void reset() {
        if (!changes.isEmpty()) {
            changes.clear();
            use(initial);
        }
    }

    private void use(ProductColumns products) {
        current = products;
        model.segments().change(rules -> rules.reprice(products));
    }

    /** Returns what these products have brought in this run. */
    double revenue(int... products) {
        long coins = IntStream.of(products)
                .mapToLong(product -> model.sales(product) * current.coins(product))
                .sum();
        double revenue = (double) coins / current.coinsPerUnit();
        for (PriceChange change : changes) {
            if (IntStream.of(products).anyMatch(product -> product == change.product)) {
                revenue += change.sales * change.fallPerPurchase;
            }
        }
        return revenue;
    }

    double paidBy(User user) {
        long coins = IntStream.range(0, user.purchases())
                .mapToLong(step -> current.coins(user.purchase(step)))
                .sum();
        double paid = (double) coins / current.coinsPerUnit();
        for (PriceChange change : changes) {
            int purchasesBefore = Math.min(user.purchases(), change.tick + 1 - user.arrivalTick());
            if (IntStream.range(0, purchasesBefore).anyMatch(step -> user.purchase(step) == change.product)) {
                paid += change.fallPerPurchase;
            }
        }
        return paid;
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(changes.size());
        for (PriceChange change : changes) {
            out.writeInt(change.product);
            out.writeDouble(change.price);
            out.writeInt(change.tick);
            out.writeInt(change.sales);
        }
    }

    void read(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            setPrice(in.readInt(), in.readDouble(), in.readInt(), in.readInt());
        }
    }
}
