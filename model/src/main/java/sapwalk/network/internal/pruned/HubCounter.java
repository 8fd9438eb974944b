package sapwalk.network.internal.pruned;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/**
 * Counts without visiting a hub's neighbours, since walks on real networks strike mostly hubs. Links between hubs are
 * counted by {@link HubLinks}, and the rest by {@link TailLinks}. Each has a pass of its own, because whether the next
 * node is a hub is hard to predict.
 */
final class HubCounter implements LinkCounter {
    private final Hubs hubs;
    private final HubLinks hubLinks;
    private final TailLinks tailLinks;

    /** By rank: the links that are not between two hubs. */
    private final int[] tailDegree;

    // By place in the walk's order, from 1.
    private final int[] rankAt;
    private final int[] lost;

    private final int[] placesOfHubs;

    HubCounter(SignedNetwork network) {
        hubs = new Hubs(network);
        hubLinks = new HubLinks(hubs.count());
        tailDegree = new int[network.nodes()];
        tailLinks = new TailLinks(network.nodes(), rank -> sortOutLinks(network.positive(), rank));
        rankAt = new int[network.nodes() + 1];
        lost = new int[tailLinks.places()];
        placesOfHubs = new int[hubs.count() + 1];
    }

    /** Gives a node's links between hubs to {@link #hubLinks}, and returns the far ends of the others that it keeps. */
    private IntArrayList sortOutLinks(Layer positive, int rank) {
        int node = hubs.nodeAt(rank);
        IntArrayList kept = new IntArrayList();
        for (int i = 0; i < positive.degree(node); i++) {
            int other = hubs.rankOf(positive.neighbour(node, i));
            if (Math.max(rank, other) < hubs.count()) {
                hubLinks.addToRow(rank, other);
            } else {
                tailDegree[rank]++;
                if (other < rank) {
                    kept.add(other);
                }
            }
        }
        return kept;
    }

    @Override
    public int[] countLost(StrikeLog log, int count) {
        for (int i = 0; i < count; i++) {
            rankAt[i + 1] = hubs.rankOf(log.node(i));
        }
        chargeHubLinks(chargeTailLinks(count));
        tailLinks.refund(lost);
        int total = 0;
        for (int place = 1; place <= count; place++) {
            tailLinks.restore(rankAt[place]);
            total += lost[place];
            lost[place] = total;
        }
        return lost;
    }

    /** Also lists the places of the struck hubs, and returns their number. */
    private int chargeTailLinks(int count) {
        int struckHubs = 0;
        for (int place = 1; place <= count; place++) {
            int rank = rankAt[place];
            lost[place] = tailDegree[rank];
            tailLinks.strike(rank, place);
            placesOfHubs[struckHubs] = place;
            struckHubs += (rank - hubs.count()) >>> 31;
        }
        return struckHubs;
    }

    private void chargeHubLinks(int struckHubs) {
        hubLinks.restore();
        for (int i = 0; i < struckHubs; i++) {
            lost[placesOfHubs[i]] += hubLinks.remove(rankAt[placesOfHubs[i]]);
        }
    }
}
