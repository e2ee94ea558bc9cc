package org.ctqec.montecarlo;

/** When sampling stops, and which random numbers it uses. */
record Effort(double relativeError, long seed, long maxSamples) {}
