/** Batches on Apache Spark. The command is API; these classes are not. */
@NullMarked
package sapwalk.cluster.internal;

import org.jspecify.annotations.NullMarked;
