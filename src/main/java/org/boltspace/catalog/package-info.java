/**
 * Threads, grades, materials and tightening methods, from data files that name their sources.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.catalog;

import org.jspecify.annotations.NullMarked;
