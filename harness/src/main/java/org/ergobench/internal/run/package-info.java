/** Carries out a plan: from its pairs to a finished result folder. */
@NullMarked
package org.ergobench.internal.run;

import org.jspecify.annotations.NullMarked;
