/**
 * Runs benchmarks from Java: {@link org.ergobench.harness.Benchmark} is {@code ergobench run}, and {@link
 * org.ergobench.harness.Standings} reads what it wrote.
 */
@NullMarked
package org.ergobench.harness;

import org.jspecify.annotations.NullMarked;
