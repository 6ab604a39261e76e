/** Finds the truth of a target, with its error: declared, from a file, by quadrature, or from a long reference run. */
@NullMarked
package org.ergobench.internal.truth;

import org.jspecify.annotations.NullMarked;
