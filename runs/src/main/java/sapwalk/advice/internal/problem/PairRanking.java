package sapwalk.advice.internal.problem;

/** An order of pairs. There are too many unlinked pairs to score, so it also says which nodes make good ones. */
public interface PairRanking {
    /** Returns the same score either way round; higher is better. */
    double ofPair(int node, int other);

    /** Scores a node as the end of a new link that users come from. */
    default double asOrigin(int node) {
        return 0;
    }

    /** Scores a node as the end of a new link that users go to. */
    default double asDestination(int node) {
        return 0;
    }
}
