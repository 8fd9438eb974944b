/** What is to be raised, and the edits that may be made. */
@NullMarked
package sapwalk.advice.internal.problem;

import org.jspecify.annotations.NullMarked;
