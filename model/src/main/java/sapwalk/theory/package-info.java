/** Formulas for the SAP walk on two independent Erdős–Rényi layers. */
@NullMarked
package sapwalk.theory;

import org.jspecify.annotations.NullMarked;
