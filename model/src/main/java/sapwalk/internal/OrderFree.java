package sapwalk.internal;

/** Marks an observer to which the order of runs is all the same, so that the model may finish them in any. */
public interface OrderFree {}
