/** The reference sampler. */
@NullMarked
package org.ergobench.sampler.iid;

import org.jspecify.annotations.NullMarked;
