package sapwalk.model.internal.choice;

import sapwalk.internal.RandomStream;

/** Weights to draw an index from. Both kinds turn the same random number into the same index. */
sealed interface Weights permits RunningTotals, FixedWeights {
    double total();

    /** Returns an index whose weight is above 0. The total must be above 0. */
    int draw(RandomStream random);
}
