/**
 * Samplers that steer by the cosine coefficients of the target. docs/chaotic.md gives the mathematics.
 *
 * <p>A <em>position</em> is in the target's units. A <em>point</em> is the same place in the unit cube.
 */
@NullMarked
package org.ergobench.internal.sampler.chaotic;

import org.jspecify.annotations.NullMarked;
