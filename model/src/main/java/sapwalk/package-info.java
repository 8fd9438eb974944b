/** What every part of sapwalk shares. */
@NullMarked
package sapwalk;

import org.jspecify.annotations.NullMarked;
