/** Measures the flow's Lyapunov spectrum over several trials and settings, and reports it. */
@NullMarked
package org.ergobench.internal.chaos;

import org.jspecify.annotations.NullMarked;
