/** {@code sapwalk run}: every run of a scenario or a sweep. */
@NullMarked
package sapwalk.batch.internal;

import org.jspecify.annotations.NullMarked;
