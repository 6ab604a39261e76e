/** The reference sampler. */
@NullMarked
package org.ergobench.internal.sampler.iid;

import org.jspecify.annotations.NullMarked;
