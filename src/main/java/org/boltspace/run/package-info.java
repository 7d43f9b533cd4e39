/**
 * Drives a method over threads or a cluster, into a results folder.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.run;

import org.jspecify.annotations.NullMarked;
