/** What steps the users' agents on MASON's schedule. Not API: it may change in any release. */
@NullMarked
package sapwalk.model.internal.engine;

import org.jspecify.annotations.NullMarked;
