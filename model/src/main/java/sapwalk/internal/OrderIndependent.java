package sapwalk.internal;

/** Marks an observer whose result does not depend on the order of runs, so the model may finish runs in any order. */
public interface OrderIndependent {}
