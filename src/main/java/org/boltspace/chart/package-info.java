/**
 * Draws the pictures of a results folder, in one theme.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.chart;

import org.jspecify.annotations.NullMarked;
