/** Exact sums, and the estimates that they give. Not API: it may change in any release. */
@NullMarked
package sapwalk.runs.internal.sums;

import org.jspecify.annotations.NullMarked;
