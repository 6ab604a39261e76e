/** Loads users' Java code: a source file, or a jar. It runs with the user's rights, like any program. */
@NullMarked
package org.ergobench.internal.load;

import org.jspecify.annotations.NullMarked;
