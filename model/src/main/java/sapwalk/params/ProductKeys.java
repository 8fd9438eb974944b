package sapwalk.params;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sapwalk.params.internal.Edit;

/** What is known of the products besides their links, and changes to both. */
public final class ProductKeys {
    public static final Key<Optional<Path>> FILE = Key.optional(
            "products.file",
            Domain.file(),
            "A table of products: id, and any of name, category, price, cost, stock, appeal.");

    public static final Key<Optional<Path>> REPLACEMENT_FILE = Key.optional(
            "products.replacementFile",
            Domain.file(),
            "A table of what users take instead of a product: product, replacement, weight.");

    /** How many shops are drawn from a fit's uncertainty. */
    public static final int DRAWS = 20;

    public static final Key<Optional<Path>> UNCERTAINTY_FILE = Key.optional(
            "products.uncertaintyFile",
            Domain.file(),
            "How far a fitted shop's numbers could be off. compare and advise include that in their errors.");

    public static final Key<Optional<Integer>> UNCERTAINTY_DRAW = Key.optional(
            "products.uncertaintyDraw",
            Domain.whole(1, DRAWS),
            "In place of the fitted shop, run one of those that its receipts could as well have given.");

    /** Set this key by its name, and read it with {@link Parameters#text}: the type of its entries is not API. */
    public static final Key<List<Edit>> EDITS = new Key<>(
            "edits",
            EditDomain.list(),
            List.of(),
            "Changes to products and links, in order, such as [{product: Speaker, stock: 0}].");

    static final List<Key<?>> ALL = List.of(FILE, REPLACEMENT_FILE, UNCERTAINTY_FILE, UNCERTAINTY_DRAW, EDITS);

    private ProductKeys() {}
}
