package org.boltspace.surface;

/**
 * How far one term moves the response across the bounds.
 *
 * @param term {@code a}, {@code a:b} or {@code a^2}; the labels of an unordered variable count as one
 * @param label for people: "Flange thickness × Bolt size", "Flange thickness²"
 * @param size the term's greatest value less its least, in the response's unit, with its coefficient's sign; positive
 *     where unordered labels take part
 */
public record Effect(String term, String label, double size) {}
