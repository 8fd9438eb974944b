/** What the command lines share. Not API: it may change in any release. */
@NullMarked
package sapwalk.commands.internal;

import org.jspecify.annotations.NullMarked;
