package sapwalk.runs.internal.work;

/**
 * How far a range is.
 *
 * @param runs those that are done, with the part of the next
 * @param usersGone of that next run
 * @param users all that it will have
 * @param tick 0 where the users take whole walks
 */
public record RangeProgress(RunRange range, double runs, int usersGone, int users, int tick) {}
