/**
 * Variables, designs, goals, and the interface that evaluates a batch. Nothing here knows what a bolt is.
 *
 * <p>Internal: the supported API is {@link org.boltspace}.
 */
@NullMarked
package org.boltspace.space;

import org.jspecify.annotations.NullMarked;
