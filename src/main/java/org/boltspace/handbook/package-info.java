/**
 * The closed-form checks of a joint. docs/theory.md gives each equation with its source.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.handbook;

import org.jspecify.annotations.NullMarked;
