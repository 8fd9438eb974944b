/** From walks to tables: observers that fill exact sums, and the estimates made of them. Not API. */
@NullMarked
package sapwalk.runs.internal.measure;

import org.jspecify.annotations.NullMarked;
