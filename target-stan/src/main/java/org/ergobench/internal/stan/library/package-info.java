/**
 * Stan's functions, operators and distributions, after the Stan Functions Reference. Each is a signature and a formula
 * on values; none has a derivative of its own.
 */
@NullMarked
package org.ergobench.internal.stan.library;

import org.jspecify.annotations.NullMarked;
