/** Reads users' text files however they were saved. It is shared by the modules, and is not API. */
@NullMarked
package org.ergobench.internal.text;

import org.jspecify.annotations.NullMarked;
