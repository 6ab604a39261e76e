/** Slice samplers. */
@NullMarked
package org.ergobench.sampler.slice;

import org.jspecify.annotations.NullMarked;
