/** What a run will do, checked and resolved before any of it is done. Like all of {@code internal}, it is not API. */
@NullMarked
package org.ergobench.internal.plan;

import org.jspecify.annotations.NullMarked;
