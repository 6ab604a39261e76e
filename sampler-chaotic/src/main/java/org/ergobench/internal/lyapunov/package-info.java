/** The Lyapunov spectrum of the flow on the uniform density. */
@NullMarked
package org.ergobench.internal.lyapunov;

import org.jspecify.annotations.NullMarked;
