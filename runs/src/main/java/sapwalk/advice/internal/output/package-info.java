/** The result folder of advice: its tables, its report and its summary. */
@NullMarked
package sapwalk.advice.internal.output;

import org.jspecify.annotations.NullMarked;
