package org.boltspace.surface;

/**
 * How far a surface is from the real model, on runs that did not enter the fit.
 *
 * @param rmsError in the response's unit
 * @param largestError its size, in the response's unit
 * @param largestShare the largest error over the range of the response in all runs
 * @param poor whether the surface is too far off to read values from
 */
public record Validation(int runs, double rmsError, double largestError, double largestShare, boolean poor) {}
