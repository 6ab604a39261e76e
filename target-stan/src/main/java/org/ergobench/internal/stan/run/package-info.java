/**
 * Runs a checked program on values. The same run records a trace when the position is unknown and a tape when it is
 * known, and computes the transformed data when there is no position at all.
 */
@NullMarked
package org.ergobench.internal.stan.run;

import org.jspecify.annotations.NullMarked;
