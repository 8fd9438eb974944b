/** Which parameters matter, by Sobol's indices. Not API: it may change in any release. */
@NullMarked
package sapwalk.sensitivity.internal;

import org.jspecify.annotations.NullMarked;
