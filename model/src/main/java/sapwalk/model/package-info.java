/** The simulation. Start with {@link sapwalk.model.Walker} and {@link sapwalk.model.Pruner}, which are the rules of the walk, and {@link sapwalk.model.SapModel}, which puts them on MASON's schedule. */
@NullMarked
package sapwalk.model;

import org.jspecify.annotations.NullMarked;
