/** Summarises and diagnoses draws from files, variable by variable, for {@code ergobench score}. */
@NullMarked
package org.ergobench.internal.judge;

import org.jspecify.annotations.NullMarked;
