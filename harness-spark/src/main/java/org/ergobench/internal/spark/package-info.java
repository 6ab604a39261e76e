/**
 * The side of the application that sees Spark, and nothing of Ergobench. Spark has its own versions of Jackson, Guava,
 * ANTLR and more, so the package runs in a class loader apart, and the two sides pass only bytes through {@link
 * org.ergobench.internal.spark.Cluster}. A cluster thus runs the very jars that a local run does.
 */
@NullMarked
package org.ergobench.internal.spark;

import org.jspecify.annotations.NullMarked;
