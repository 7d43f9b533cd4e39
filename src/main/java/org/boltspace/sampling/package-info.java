/**
 * Designs of experiments: which designs to run. Nothing here knows what a bolt is.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.sampling;

import org.jspecify.annotations.NullMarked;
