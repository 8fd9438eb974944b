package sapwalk.fit.internal.baskets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Baskets in which identical ones are merged, so that they are worked on once. A merged basket's weight is the number
 * of baskets that it stands for.
 */
public final class WeightedBaskets {
    /**
     * The fit draws one segment and one order for a merged basket. A larger weight would make those draws noisier than
     * the counts that they are compared with. A basket of one product needs neither, and has no limit.
     */
    private static final int MOST_WEIGHT = 8;

    private final Baskets original;
    private final Baskets merged;
    private final int[] weights;

    /** Unless they are ordered, baskets with the same products are identical. */
    public WeightedBaskets(Baskets original, boolean ordered) {
        this.original = original;
        Baskets.Builder builder = new Baskets.Builder();
        IntArrayList counts = new IntArrayList();
        Map<IntArrayList, Integer> latest = new HashMap<>();
        for (int basket = 0; basket < original.count(); basket++) {
            int[] products = original.get(basket);
            if (!ordered) {
                Arrays.sort(products);
            }
            IntArrayList key = IntArrayList.wrap(products);
            int same = latest.getOrDefault(key, -1);
            if (same >= 0 && (products.length == 1 || counts.getInt(same) < MOST_WEIGHT)) {
                counts.set(same, counts.getInt(same) + 1);
            } else {
                latest.put(key, counts.size());
                builder.add(original.get(basket));
                counts.add(1);
            }
        }
        merged = builder.build(original.products());
        weights = counts.toIntArray();
    }

    public Baskets original() {
        return original;
    }

    public Baskets merged() {
        return merged;
    }

    /** Takes the number of a merged basket. */
    public int weight(int basket) {
        return weights[basket];
    }
}
