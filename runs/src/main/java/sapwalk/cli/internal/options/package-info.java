/** What every command shares: its options, its progress, and the way from an analysis to what is printed. */
@NullMarked
package sapwalk.cli.internal.options;

import org.jspecify.annotations.NullMarked;
