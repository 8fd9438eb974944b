/** The question that is put to a shop, the edits that may be made, and the form of the answer. */
@NullMarked
package sapwalk.advice.internal.problem;

import org.jspecify.annotations.NullMarked;
