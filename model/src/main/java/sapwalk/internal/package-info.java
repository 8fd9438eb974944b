/** Helpers shared between sapwalk's modules. Not API: they may change in any release. */
@NullMarked
package sapwalk.internal;

import org.jspecify.annotations.NullMarked;
