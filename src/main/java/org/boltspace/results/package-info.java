/**
 * Writes, resumes and reads a results folder. Numbers here are in the units that their columns name.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.results;

import org.jspecify.annotations.NullMarked;
