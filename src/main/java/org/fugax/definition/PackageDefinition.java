package org.fugax.definition;

import java.util.ArrayList;
import java.util.List;
import org.fugax.compound.AqueousShare;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.cubic.EquationOfState;

/**
 * A checked package, ready to calculate with.
 *
 * @param aqueousPhase whether liquid2 is kept for a liquid of water, glycol or methanol
 * @param fileWarnings doubts about what was written, such as a value in the wrong unit
 * @param modelWarnings those of the equation of state and of its pairs
 */
public record PackageDefinition(
    String name,
    Model model,
    EquationOfState eos,
    int maxPhases,
    boolean aqueousPhase,
    List<String> fileWarnings,
    List<String> modelWarnings,
    Writer writer) {
  private static final String NOTHING_AQUEOUS =
      "aqueousPhase has no effect: no compound is the database's water, methanol or a glycol";

  /** Holds all of the file but the one key that may be set after it has been read. */
  public interface Writer {
    String write(boolean aqueousPhase);
  }

  public PackageDefinition {
    fileWarnings = List.copyOf(fileWarnings);
    modelWarnings = List.copyOf(modelWarnings);
  }

  public PackageDefinition withAqueousPhase() {
    return new PackageDefinition(
        name, model, eos, maxPhases, true, fileWarnings, modelWarnings, writer);
  }

  /** The package as a file that holds every number which it uses. */
  public String json() {
    return writer.write(aqueousPhase);
  }

  public List<String> warnings() {
    List<String> all = new ArrayList<>(fileWarnings);
    if (aqueousPhase && eos.compounds().stream().noneMatch(AqueousShare::counts)) {
      all.add(NOTHING_AQUEOUS);
    }
    all.addAll(modelWarnings);
    return List.copyOf(all);
  }
}
