/**
 * Stan programs as targets. A program is parsed and checked ({@code language}), run once on its data with the
 * position unknown ({@code run}, {@code library}), and the graph of that run ({@code algebra}) is differentiated and
 * compiled ({@code jvm}). Nothing here is API.
 */
@NullMarked
package org.ergobench.internal.stan;

import org.jspecify.annotations.NullMarked;
