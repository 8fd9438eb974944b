package sapwalk.measures;

/** A measured number. */
public interface Estimate {
    /** Returns NaN where it is undefined. */
    double value();

    /** Returns the error, from networks when there are several and otherwise from runs; NaN for a single run. */
    double standardError();
}
