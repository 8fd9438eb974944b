/** What is known of each product besides its links. */
@NullMarked
package sapwalk.products;

import org.jspecify.annotations.NullMarked;
