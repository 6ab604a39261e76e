/** The command line. Results go to standard output; progress, warnings and errors to standard error. */
@NullMarked
package org.ergobench.internal.cli;

import org.jspecify.annotations.NullMarked;
