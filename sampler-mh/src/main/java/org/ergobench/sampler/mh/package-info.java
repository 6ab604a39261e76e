/** Metropolis-Hastings samplers. */
@NullMarked
package org.ergobench.sampler.mh;

import org.jspecify.annotations.NullMarked;
