/** Counts a trial's events by phase. It is shared by the library and the harness, and is not API. */
@NullMarked
package org.ergobench.internal.events;

import org.jspecify.annotations.NullMarked;
