/** The forms of a user's view, each the fastest for some use. Not API: it may change in any release. */
@NullMarked
package sapwalk.model.internal.view;

import org.jspecify.annotations.NullMarked;
