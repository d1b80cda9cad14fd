package org.fugax.definition;

import java.util.List;
import java.util.function.Supplier;
import org.fugax.eos.EquationOfState;

/**
 * A checked package, ready to calculate with.
 *
 * @param warnings those of the file, then those of the equation of state
 * @param json writes the package as a file that holds every number which it uses
 */
public record PackageDefinition(
    String name, EquationOfState eos, int maxPhases, List<String> warnings, Supplier<String> json) {

  public PackageDefinition {
    warnings = List.copyOf(warnings);
  }
}
