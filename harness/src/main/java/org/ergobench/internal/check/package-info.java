/** Tests a target against its contract and against itself, before any figure is built on it. */
@NullMarked
package org.ergobench.internal.check;

import org.jspecify.annotations.NullMarked;
