/**
 * Compiles a trace to JVM code. The trace has every loop unrolled, so it is rolled up again: nodes are fused into
 * small clusters, clusters of the same shape become the passes of one generated loop, and what differs between them
 * goes into tables. Methods therefore stay small whatever the size of the data, and no text of a program reaches them.
 */
@NullMarked
package org.ergobench.internal.stan.jvm;

import org.jspecify.annotations.NullMarked;
