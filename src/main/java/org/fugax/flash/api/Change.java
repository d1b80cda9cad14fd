package org.fugax.flash.api;

/** A small change of an equilibrium of one mole of feed, per unit of its cause. */
final class Change {
  /** The compound that is added to the feed, or -1. */
  final int added;

  double lnT;
  double lnP;

  /** Of each phase's moles, and of its mole fractions. */
  final double[] amount;

  final double[][] x;

  Change(int phases, int compounds, int added) {
    this.added = added;
    amount = new double[phases];
    x = new double[phases][compounds];
  }
}
