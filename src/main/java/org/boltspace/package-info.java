/**
 * The supported Java API: {@link org.boltspace.Boltspace} loads a study, checks a design and runs it, and {@link
 * org.boltspace.Exploration} reads results. Every other package is internal, and may change in any release.
 */
@NullMarked
package org.boltspace;

import org.jspecify.annotations.NullMarked;
