/**
 * The {@link org.ergobench.core.Target} and {@link org.ergobench.core.Sampler} contracts. To draw samples, take a
 * sampler from the {@link org.ergobench.core.Catalog} and give it to a {@link org.ergobench.core.Sampling}.
 *
 * <p>One rule holds for every array: it belongs to the caller. A method reads or fills it during the call and keeps
 * no reference to it.
 */
@NullMarked
package org.ergobench.core;

import org.jspecify.annotations.NullMarked;
