package org.fugax.cli;

import org.fugax.PropertyPackage;
import picocli.CommandLine.Option;

/** The switch that stands for the package key aqueousPhase. */
final class AqueousOption {
  @Option(
      names = "--aqueous-phase",
      order = 41,
      description = "Call a liquid that is mostly water, glycol or methanol liquid2, even alone.")
  boolean wanted;

  PropertyPackage applyTo(PropertyPackage fluid) {
    return wanted ? fluid.withAqueousPhase() : fluid;
  }
}
