package org.fugax.flash.tp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RachfordRiceTest {
  /** A liquid at its bubble point, with a trace of a gas that does not dissolve. */
  @Test
  void aTinyPhaseAddsUpToOneFromAnyNearbyGuess() {
    double[] z = {0.2, 1e-12, 0.8 - 1e-12};
    double[] k = {5, 1e14, 1e-9};
    double[] ones = {1, 1, 1};
    RachfordRice line = new RachfordRice();
    for (double guess = 1e-7; guess < 2e-6; guess *= 1.01) {
      line.solve(z, ones, k, 1 - guess, guess);
      double sum = 0;
      for (int i = 0; i < z.length; i++) {
        sum += z[i] * k[i] / (line.first + line.second * k[i]);
      }
      assertThat(sum).as("from %s", guess).isCloseTo(1, within(1e-13));
    }
  }
}
