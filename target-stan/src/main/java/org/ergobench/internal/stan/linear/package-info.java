/** Linear algebra on a program's matrices, with the derivatives of products and factorisations. */
@NullMarked
package org.ergobench.internal.stan.linear;

import org.jspecify.annotations.NullMarked;
