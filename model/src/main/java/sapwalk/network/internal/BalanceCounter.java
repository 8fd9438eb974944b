package sapwalk.network.internal;

/**
 * Keeps count of the balanced triangles, those whose signs multiply to +1, while links exchange signs. What a swap
 * would do is known without listing triangles; only making it lists those through its two links.
 */
final class BalanceCounter {
    private final SignedLinks links;

    /** For each link, the balanced triangles through it less the unbalanced: what a change of its sign would lose. */
    private final int[] surplus;

    private final int[] through;
    private long triangles;
    private long balanced;

    BalanceCounter(SignedLinks links) {
        this.links = links;
        surplus = new int[links.count()];
        through = new int[links.count()];
        for (int link = 0; link < links.count(); link++) {
            countThrough(link);
        }
        triangles /= 3;
        balanced /= 3;
    }

    private void countThrough(int link) {
        links.forEachTriangle(link, (second, third) -> {
            through[link]++;
            surplus[link] += links.sign(link) * links.sign(second) * links.sign(third);
        });
        triangles += through[link];
        balanced += (through[link] + surplus[link]) / 2;
    }

    long triangles() {
        return triangles;
    }

    long balanced() {
        return balanced;
    }

    boolean isInTriangle(int link) {
        return through[link] > 0;
    }

    /** Returns how many balanced triangles a swap of these two links' signs would add. */
    int gainOfSwap(int positive, int negative) {
        int third = links.closing(positive, negative);
        // A triangle with both links keeps its balance, though each surplus counts it as changing.
        int shared = third == SignedLinks.NONE ? 0 : -links.sign(third);
        return 2 * shared - surplus[positive] - surplus[negative];
    }

    void swap(int positive, int negative) {
        balanced += gainOfSwap(positive, negative);
        noteChangeOfSign(positive, SignedLinks.NONE);
        noteChangeOfSign(negative, positive);
        links.exchange(positive, negative);
    }

    /** The signs themselves are exchanged last, so the link noted before this one still shows its old sign. */
    private void noteChangeOfSign(int link, int notedBefore) {
        if (isInTriangle(link)) {
            surplus[link] = -surplus[link];
            links.forEachTriangle(link, (second, third) -> {
                int product = links.sign(link) * links.sign(second) * links.sign(third);
                int change = second == notedBefore || third == notedBefore ? 2 * product : -2 * product;
                surplus[second] += change;
                surplus[third] += change;
            });
        }
    }
}
