/** Slice samplers. */
@NullMarked
package org.ergobench.internal.sampler.slice;

import org.jspecify.annotations.NullMarked;
