/** Running trials: the one place that warms up, steps, counts and times a chain. */
@NullMarked
package org.ergobench.internal.trial;

import org.jspecify.annotations.NullMarked;
