/** Rough gains of all candidate edits at once, from one batch of walks. */
@NullMarked
package sapwalk.advice.internal.screen;

import org.jspecify.annotations.NullMarked;
