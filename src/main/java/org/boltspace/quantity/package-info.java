/**
 * Units, dimensions and the expression language. Values are in coherent SI units: m, kg, s, K.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.quantity;

import org.jspecify.annotations.NullMarked;
