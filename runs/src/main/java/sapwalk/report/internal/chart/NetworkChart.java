package sapwalk.report.internal.chart;

import sapwalk.network.SignedNetwork;

/** A small network: its products in a column, with complements joined on the left and substitutes on the right. */
public record NetworkChart(SignedNetwork network) implements Chart {
    private static final int MOST_NODES = 60;
    private static final int MOST_LINKS = 300;

    /** Tells whether there is a link to show, and single links can still be followed. */
    public boolean isLegible() {
        long links = (long) network.positive().links() + network.negative().links();
        return network.nodes() <= MOST_NODES && links > 0 && links <= MOST_LINKS;
    }
}
