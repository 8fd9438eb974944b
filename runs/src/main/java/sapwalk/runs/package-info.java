/** Headless batches. Start with {@link sapwalk.runs.Batch}. */
@NullMarked
package sapwalk.runs;

import org.jspecify.annotations.NullMarked;
