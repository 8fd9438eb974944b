/** Parts of a checkpoint. Not API: it may change in any release. */
@NullMarked
package sapwalk.model.internal.saved;

import org.jspecify.annotations.NullMarked;
