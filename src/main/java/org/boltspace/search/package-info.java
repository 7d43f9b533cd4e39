/**
 * A genetic search for the best designs of a space, with a local polish. Nothing here knows what a bolt is.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.search;

import org.jspecify.annotations.NullMarked;
