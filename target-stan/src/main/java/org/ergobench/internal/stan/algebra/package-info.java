/**
 * The values of a running Stan program. Arithmetic on constants is done at once, and arithmetic on anything that
 * depends on the position is recorded in a graph, so each function is written once and is differentiated unasked.
 */
@NullMarked
package org.ergobench.internal.stan.algebra;

import org.jspecify.annotations.NullMarked;
