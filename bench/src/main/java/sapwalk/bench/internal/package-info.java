/** Benchmarks, each a class with a main method that {@code bench/run} starts. Not API. */
@NullMarked
package sapwalk.bench.internal;

import org.jspecify.annotations.NullMarked;
