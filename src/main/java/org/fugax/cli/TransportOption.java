package org.fugax.cli;

import picocli.CommandLine.Option;

/** The switch without which no command computes a transport property. */
final class TransportOption {
  @Option(
      names = "--transport",
      order = 49,
      description = "Add viscosity, thermal conductivity and surface tension.")
  boolean wanted;
}
