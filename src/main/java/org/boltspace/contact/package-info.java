/**
 * The 3-D contact model of a flange: mesh, solver, load path and CalculiX deck.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.contact;

import org.jspecify.annotations.NullMarked;
