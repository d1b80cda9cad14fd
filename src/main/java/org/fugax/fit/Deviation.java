package org.fugax.fit;

/**
 * How far a model is from the data of one kind.
 *
 * @param mean absolute, in %
 * @param largest absolute, in %
 * @param coldest of the points, K
 * @param hottest of the points, K
 */
public record Deviation(
    Observable observable,
    String source,
    int points,
    double coldest,
    double hottest,
    double mean,
    double largest) {}
