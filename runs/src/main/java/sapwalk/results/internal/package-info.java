/** The files of a result folder. Not API: the classes may change in any release. */
@NullMarked
package sapwalk.results.internal;

import org.jspecify.annotations.NullMarked;
