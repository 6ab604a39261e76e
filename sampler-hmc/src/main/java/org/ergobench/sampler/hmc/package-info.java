/** Hamiltonian samplers. */
@NullMarked
package org.ergobench.sampler.hmc;

import org.jspecify.annotations.NullMarked;
