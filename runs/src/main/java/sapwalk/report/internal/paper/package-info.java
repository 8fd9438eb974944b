/** The reproduction of the paper: its experiments, figures and claims. Not API. */
@NullMarked
package sapwalk.report.internal.paper;

import org.jspecify.annotations.NullMarked;
