package org.fugax.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fugax.eos.EquationOfState;

/**
 * A checked package, ready to calculate with.
 *
 * @param fileWarnings doubts about what was written, such as a value in the wrong unit
 * @param modelWarnings those of the equation of state and of its pairs
 * @param json writes the package as a file that holds every number which it uses
 */
public record PackageDefinition(
    String name,
    EquationOfState eos,
    int maxPhases,
    List<String> fileWarnings,
    List<String> modelWarnings,
    Supplier<String> json) {

  public PackageDefinition {
    fileWarnings = List.copyOf(fileWarnings);
    modelWarnings = List.copyOf(modelWarnings);
  }

  public List<String> warnings() {
    List<String> all = new ArrayList<>(fileWarnings);
    all.addAll(modelWarnings);
    return List.copyOf(all);
  }
}
