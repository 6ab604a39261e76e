/** The built-in targets. Each public class is a provider; N(m, s) is a normal of mean m and standard deviation s. */
@NullMarked
package org.ergobench.internal.targets;

import org.jspecify.annotations.NullMarked;
