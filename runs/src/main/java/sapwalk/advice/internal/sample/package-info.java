/** The runs that advice has simulated, and the estimates that it takes from them. */
@NullMarked
package sapwalk.advice.internal.sample;

import org.jspecify.annotations.NullMarked;
