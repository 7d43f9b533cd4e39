package org.boltspace.chart;

import java.util.List;

/**
 * What came of drawing a results folder.
 *
 * @param pictures in reading order
 * @param warnings what could not be drawn, each with a remedy
 */
public record Gallery(List<Picture> pictures, List<String> warnings) {}
