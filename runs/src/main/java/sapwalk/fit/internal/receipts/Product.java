package sapwalk.fit.internal.receipts;

/** What is known of a product. A name or category that is not known is empty, and such a price NaN. */
public record Product(String id, String name, String category, double price) {
    /** Returns the name, or the id if there is none. */
    public String label() {
        return name.isEmpty() ? id : name;
    }

    /** Returns this with its gaps filled from another account of the same product. */
    Product or(Product other) {
        return new Product(
                id,
                name.isEmpty() ? other.name : name,
                category.isEmpty() ? other.category : category,
                Double.isNaN(price) ? other.price : price);
    }
}
