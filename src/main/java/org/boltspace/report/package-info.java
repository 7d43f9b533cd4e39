/**
 * The page and the workbook of a results folder, and the index of a batch.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.report;

import org.jspecify.annotations.NullMarked;
