/** Wall time and allocation, measured by JMH in forks of their own. */
@NullMarked
package org.ergobench.internal.timing;

import org.jspecify.annotations.NullMarked;
