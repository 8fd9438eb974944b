/** A modeller's own rules, agents, observers, keys and measures. */
@NullMarked
package sapwalk.extension;

import org.jspecify.annotations.NullMarked;
