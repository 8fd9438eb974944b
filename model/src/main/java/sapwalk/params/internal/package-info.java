/** The values of keys that only sapwalk reads. Not API: it may change in any release. */
@NullMarked
package sapwalk.params.internal;

import org.jspecify.annotations.NullMarked;
