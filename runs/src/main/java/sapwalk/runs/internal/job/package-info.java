/** A batch from start to finish: gathering outcomes into tables, saving progress and resuming. Not API. */
@NullMarked
package sapwalk.runs.internal.job;

import org.jspecify.annotations.NullMarked;
