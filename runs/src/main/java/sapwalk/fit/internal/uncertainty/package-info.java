/** What answers on a fitted shop rest on: the uncertainty of the fit, and its assumptions. Not API. */
@NullMarked
package sapwalk.fit.internal.uncertainty;

import org.jspecify.annotations.NullMarked;
