/**
 * Ergobench's public API: the {@link org.ergobench.core.Target} and {@link org.ergobench.core.Sampler} contracts.
 *
 * <p>One rule holds for every array: it belongs to the caller. A method reads or fills it during the call and keeps
 * no reference to it.
 */
@NullMarked
package org.ergobench.core;

import org.jspecify.annotations.NullMarked;
