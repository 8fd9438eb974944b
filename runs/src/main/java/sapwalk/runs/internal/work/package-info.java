/** A batch cut into units of work, and the threads that do them. Not API. */
@NullMarked
package sapwalk.runs.internal.work;

import org.jspecify.annotations.NullMarked;
