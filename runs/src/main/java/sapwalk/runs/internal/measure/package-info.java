/** The built-in measures, one to a class. Not API: it may change in any release. */
@NullMarked
package sapwalk.runs.internal.measure;

import org.jspecify.annotations.NullMarked;
