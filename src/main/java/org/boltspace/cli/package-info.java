/**
 * The commands: they read options, call the other packages and print.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.cli;

import org.jspecify.annotations.NullMarked;
