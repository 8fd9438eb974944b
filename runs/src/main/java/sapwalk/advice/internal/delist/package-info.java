/** Finds what each product is worth, and chooses those that the shop can best do without. */
@NullMarked
package sapwalk.advice.internal.delist;

import org.jspecify.annotations.NullMarked;
