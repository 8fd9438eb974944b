package sapwalk.products.internal;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.Binary;

/** The rows of {@code products.replacementFile}, by node. They change only while a {@link ProductColumnsBuilder} is filled. */
public final class Replacements {
    /** What users take instead of one product. The arrays are in step, and must not be changed. */
    @SuppressWarnings("ArrayRecordComponent") // They are read at every switch, and never compared.
    public record Choices(int[] products, double[] weights) {
        double weightOf(int product) {
            for (int i = 0; i < products.length; i++) {
                if (products[i] == product) {
                    return weights[i];
                }
            }
            return Double.NaN;
        }

        /** Returns these choices with one more, unless it is among them or its weight is NaN. */
        Choices with(int product, double weight) {
            if (Double.isNaN(weight) || !Double.isNaN(weightOf(product))) {
                return this;
            }
            Choices more = new Choices(
                    Arrays.copyOf(products, products.length + 1), Arrays.copyOf(weights, weights.length + 1));
            more.products[products.length] = product;
            more.weights[weights.length] = weight;
            return more;
        }
    }

    private final Int2ObjectMap<Choices> byProduct = new Int2ObjectOpenHashMap<>();

    /** Returns null for a product without rows. */
    public @Nullable Choices of(int product) {
        return byProduct.get(product);
    }

    /** Returns the most replacements that any product has. */
    public int most() {
        return byProduct.values().stream()
                .mapToInt(choices -> choices.products.length)
                .max()
                .orElse(0);
    }

    void put(int product, Int2DoubleMap weights) {
        byProduct.put(
                product,
                new Choices(weights.keySet().toIntArray(), weights.values().toDoubleArray()));
    }

    /** Lets a new product take part as its original does. The two replace each other as well as anything does. */
    void copy(int original, int added) {
        byProduct.int2ObjectEntrySet().stream()
                .filter(row -> row.getIntKey() != added)
                .forEach(row ->
                        row.setValue(row.getValue().with(added, row.getValue().weightOf(original))));
        Choices choices = of(original);
        if (choices != null) {
            double best = Arrays.stream(choices.weights).max().orElse(1);
            byProduct.putIfAbsent(added, choices.with(original, best));
            byProduct.put(original, choices.with(added, best));
        }
    }

    void write(DataOutput out) throws IOException {
        int[] products = byProduct.keySet().intStream().sorted().toArray();
        Binary.writeInts(out, products);
        for (int product : products) {
            Binary.writeInts(out, byProduct.get(product).products);
            Binary.writeDoubles(out, byProduct.get(product).weights);
        }
    }

    static Replacements read(DataInput in) throws IOException {
        Replacements read = new Replacements();
        for (int product : Binary.readInts(in)) {
            read.byProduct.put(product, new Choices(Binary.readInts(in), Binary.readDoubles(in)));
        }
        return read;
    }
}
