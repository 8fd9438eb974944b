/** Takes an analysis to its result: the driver, the stores, and the adding up of runs. */
@NullMarked
package sapwalk.runs.internal.job;

import org.jspecify.annotations.NullMarked;
