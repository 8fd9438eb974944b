/** Joins the product table and the edits to a network. Not API: it may change in any release. */
@NullMarked
package sapwalk.products.internal;

import org.jspecify.annotations.NullMarked;
