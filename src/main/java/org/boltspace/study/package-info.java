/**
 * Reads a study file, and binds its keys to a joint and a model.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.study;

import org.jspecify.annotations.NullMarked;
