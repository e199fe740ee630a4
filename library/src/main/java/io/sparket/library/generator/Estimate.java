package io.sparket.library.generator;

import java.io.Serializable;

/**
 * An average over independent samples.
 *
 * @param mean the average
 * @param standardError the samples' standard deviation, over the square root of their number
 */
public record Estimate(double mean, double standardError) implements Serializable {}
