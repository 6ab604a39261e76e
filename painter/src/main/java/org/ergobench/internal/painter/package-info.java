/** Reads pictures, paints them with one trajectory of the flow for each colour, and makes targets of them. */
@NullMarked
package org.ergobench.internal.painter;

import org.jspecify.annotations.NullMarked;
