package sapwalk.runs.internal.work;

import java.io.Serializable;

/**
 * Consecutive runs of one point. They are numbered through its networks: {@code network * runs + run}.
 *
 * @param from the first of them
 * @param to the one after the last
 */
public record RunRange(int point, long from, long to) implements Serializable {}
