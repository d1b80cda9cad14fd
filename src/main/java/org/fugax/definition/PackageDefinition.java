package org.fugax.definition;

import java.util.List;
import org.fugax.eos.EquationOfState;

/**
 * A checked package, ready to calculate with.
 *
 * @param warnings those of the file, then those of the equation of state
 */
public record PackageDefinition(
    String name, EquationOfState eos, int maxPhases, List<String> warnings) {

  public PackageDefinition {
    warnings = List.copyOf(warnings);
  }
}
