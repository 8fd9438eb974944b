/** The parameters of a scenario. Each is a {@link sapwalk.params.Key}, declared once with its range and default. */
@NullMarked
package sapwalk.params;

import org.jspecify.annotations.NullMarked;
