/** Metropolis-Hastings samplers. */
@NullMarked
package org.ergobench.internal.sampler.mh;

import org.jspecify.annotations.NullMarked;
