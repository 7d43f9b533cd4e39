package org.boltspace.handbook;

import org.boltspace.quantity.Dimension;

/** A named quantity on the way to a response, in SI units. */
public record Step(String label, double value, Dimension dimension) {}
