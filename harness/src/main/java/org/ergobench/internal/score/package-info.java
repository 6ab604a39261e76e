/** From draws to the rows of the result tables. docs/scores.md defines each score. */
@NullMarked
package org.ergobench.internal.score;

import org.jspecify.annotations.NullMarked;
