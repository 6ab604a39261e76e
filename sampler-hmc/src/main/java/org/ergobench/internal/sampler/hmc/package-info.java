/** Hamiltonian samplers. */
@NullMarked
package org.ergobench.internal.sampler.hmc;

import org.jspecify.annotations.NullMarked;
