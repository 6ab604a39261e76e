/** Parses a program and checks its types. The checker turns each piece that it accepts into code that runs it. */
@NullMarked
package org.ergobench.internal.stan.language;

import org.jspecify.annotations.NullMarked;
