/** The paper's random signed networks. Users reach them through the parameters; the classes are not API. */
@NullMarked
package sapwalk.network.internal.generate;

import org.jspecify.annotations.NullMarked;
