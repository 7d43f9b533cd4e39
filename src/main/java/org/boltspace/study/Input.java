package org.boltspace.study;

/**
 * One value that a study uses.
 *
 * @param value as written and, where that is not plain, as it works out: {@code 15 mm (1.5 D)}
 */
public record Input(String key, String value, boolean isDefault) {}
