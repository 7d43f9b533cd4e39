/**
 * Reads text files and tables as people, Windows and spreadsheets write them.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.table;

import org.jspecify.annotations.NullMarked;
