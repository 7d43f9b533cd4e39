/**
 * Response surfaces, sensitivity indices and scatter statistics. Nothing here knows what a bolt is.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.surface;

import org.jspecify.annotations.NullMarked;
