package sapwalk.network.io.internal.links;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Set;
import java.util.stream.Collectors;
import sapwalk.BadInputException;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.params.FileKeys.Conflicts;
import sapwalk.table.internal.text.Limits;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** The rows that the files give, in their order: directed or not, repeated, and in conflict as they may be. */
public final class LinkRows {
    private static final int FEW_VALUES = 3;
    private static final int FEW_ROWS = 3;
    private static final String HOW_TO_GIVE_SIGNS = "If it should, name the column of signs with network.signColumn,"
            + " map values to signs with network.signs, or give the negative layer as network.negativeFile.";

    private final NodeIds ids = new NodeIds();
    private final IntArrayList ends = new IntArrayList();
    private final DoubleArrayList values = new DoubleArrayList();
    private long loops;
    private long zeros;
    private long unlinked;
    private long missing;

    public NodeIds ids() {
        return ids;
    }

    /** Returns the number of rows that have a sign and two different ends. */
    public int size() {
        return values.size();
    }

    /** Adds a row, whose weight is NaN if its sign is missing. */
    public void add(int source, int target, double signedWeight) {
        if (Double.isNaN(signedWeight)) {
            missing++;
        } else if (source == target && signedWeight == 0) {
            unlinked++;
        } else if (source == target) {
            loops++;
        } else if (signedWeight == 0) {
            zeros++;
        } else if (size() == Limits.ROWS) {
            throw Limits.exceeded("it has too many links", Limits.ROWS);
        } else {
            ends.add(source);
            ends.add(target);
            values.add(signedWeight);
        }
    }

    /** Turns the signs of all rows so far. */
    public void flip() {
        values.replaceAll((double value) -> -value);
    }

    /** Gives the rows from {@code first} on, which are one layer's file, that layer's sign. */
    public void makeLayer(int first, int sign) {
        long negative =
                values.doubleStream().skip(first).filter(value -> value < 0).count();
        if (negative > 0 && (sign > 0 || negative < size() - first)) {
            throw new BadInputException("with network.negativeFile, this file should hold only the "
                    + (sign > 0 ? "positive" : "negative") + " layer, but " + Words.number(negative) + " of its "
                    + Words.count(size() - first, "link") + " are negative. Leave that key out, or check the files.");
        }
        for (int row = first; row < size(); row++) {
            values.set(row, sign * Math.abs(values.getDouble(row)));
        }
    }

    /** Tells whether a row from {@code first} on has an end among the first {@code nodes} that were named. */
    public boolean touchesAny(int first, int nodes) {
        return ends.intStream().skip(2L * first).anyMatch(node -> node < nodes);
    }

    /** Returns how many rows gave a link, or would have. */
    public long count() {
        return size() + loops + zeros + missing;
    }

    /**
     * Applies the rules from rows to links, and says what each did. This uses the rows up.
     *
     * @param ofShop whether a layer may rightly be empty, as in a shop with a product table
     */
    public SignedNetwork toNetwork(Conflicts conflicts, boolean ofShop, Remarks remarks) {

        remarks.count(unlinked, "row", "Took %s from a node to itself, with the sign 0, as naming that node.");
        remarks.count(loops, "self-loop", "Dropped %s.");
        remarks.count(zeros, "row", "Dropped %s with the sign 0.");
        if (missing > 0) {
            remarks.warn("Made no link of " + Words.count(missing, "row") + " whose sign is missing: empty, NA, NaN or"
                    + " the like. Fill in any that should be a link.");
        }
        if (loops + zeros > Math.max(FEW_ROWS, size())) {
            remarks.warn(
                    "Most rows are self-loops or have the sign 0. Check that the format and the columns were taken as they are meant.");
        }
        String whyNoNegativeLink = whyNoNegativeLink();

        int[] order = ids.inOrder();
        int[] rank = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
        ends.replaceAll((int node) -> rank[node]);
        NetworkBuilder builder = ids.builder(order);
        new PairMerger(conflicts, builder).merge(order.length, ends, values).report(remarks);
        // Building the network is the peak of memory use.
        ends.clear();
        ends.trim();
        values.clear();
        values.trim();

        SignedNetwork network = builder.build();
        if (network.negative().links() == 0 && ofShop && whyNoNegativeLink.equals(HOW_TO_GIVE_SIGNS)) {
            remarks.note("The network has no negative link.");
        } else if (network.negative().links() == 0) {
            remarks.warn("The network has no negative link. " + whyNoNegativeLink);
        }
        if (network.positive().links() == 0 && ofShop) {
            remarks.note("The network has no positive link, so users go on only by browsing.");
        } else if (network.positive().links() == 0) {
            remarks.warn("The network has no positive link, so every walk ends where it starts, unless users browse.");
        }
        return network;
    }

    private String whyNoNegativeLink() {
        if (values.doubleStream().anyMatch(value -> value < 0)) {
            return "The rule network.conflicts removed all that the file has.";
        }
        Set<Double> seen =
                values.doubleStream().distinct().limit(FEW_VALUES).boxed().collect(Collectors.toSet());
        if (seen.equals(Set.of(1.0, 2.0))) {
            return "Its values are just 1 and 2, and such files often write 2 for a negative link. If this one does,"
                    + " add --set 'network.signs={1: positive, 2: negative}'.";
        }
        if (seen.equals(Set.of(1.0)) && zeros > 0) {
            return "Its values are just 1 and 0. If 0 means negative, add --set 'network.signs={0: negative}'.";
        }
        return HOW_TO_GIVE_SIGNS;
    }
}
