/**
 * Immutable bolts, flanges, patterns and loads in SI units, and whether they can be built.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.joint;

import org.jspecify.annotations.NullMarked;
