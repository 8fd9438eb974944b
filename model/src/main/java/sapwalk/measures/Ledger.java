package sapwalk.measures;

import sapwalk.params.Parameters;

/**
 * Holds a {@link Measure}'s series. They are sums of whole numbers, and so come out the same on any number of threads.
 * Ask for each once, by a name of its own, as the measure is made.
 */
public interface Ledger {
    /** Returns the parameters of the point that is measured. */
    Parameters parameters();

    RunMeans means(String name);

    RunRatios ratios(String name);
}
