package org.fugax.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fugax.compound.AqueousShare;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.EquationOfState;

/** A checked package, ready to calculate with. */
public final class PackageDefinition {
  private static final String NOTHING_AQUEOUS =
      "aqueousPhase has no effect: no compound is the database's water, methanol or a glycol";

  /** What the reader made of the compounds and the pairs, all of which is saved. */
  record LookUp(CompoundList compounds, List<CompoundEntry.Reading> readings, Pairs pairs) {}

  /** The package as it was given. */
  final Json root;

  private final String name;
  private final Model model;
  private final EquationOfState eos;
  private final List<String> fileWarnings;
  private final List<String> modelWarnings;
  private final Supplier<LookUp> lookUp;

  PackageDefinition(
      Json root,
      String name,
      Model model,
      EquationOfState eos,
      List<String> fileWarnings,
      List<String> modelWarnings,
      Supplier<LookUp> lookUp) {
    this.root = root;
    this.name = name;
    this.model = model;
    this.eos = eos;
    this.fileWarnings = List.copyOf(fileWarnings);
    this.modelWarnings = List.copyOf(modelWarnings);
    this.lookUp = lookUp;
  }

  public String name() {
    return name;
  }

  public Model model() {
    return model;
  }

  public EquationOfState eos() {
    return eos;
  }

  /** The compounds of the equation, each with the alpha, shift and u that the file gives it. */
  public List<Species> species() {
    List<Species> all = new ArrayList<>();
    for (CompoundEntry.Reading reading : lookUp().readings()) {
      all.add(reading.given().withCompound(eos.compounds().get(all.size())));
    }
    return List.copyOf(all);
  }

  public int maxPhases() {
    Json given = root.members().get(PackageKey.MAX_PHASES.id());
    return given == null ? 3 : (int) given.asDouble();
  }

  public boolean isOn(PackageKey key) {
    Json given = root.members().get(key.id());
    return given != null && given.isTrue();
  }

  /** For a switch on which the equation of state does not depend. */
  public PackageDefinition switchedOn(PackageKey key) {
    Json changed = root.put(key, Json.of(true));
    return new PackageDefinition(changed, name, model, eos, fileWarnings, modelWarnings, lookUp);
  }

  /** The package as a file that holds every number which it uses. */
  public String json() {
    return JsonWriter.write(new SavedPackage(this, lookUp()).root());
  }

  LookUp lookUp() {
    return lookUp.get();
  }

  /** Doubts about what was written, such as a value in the wrong unit. */
  public List<String> fileWarnings() {
    return fileWarnings;
  }

  /** Those of the equation of state and of its pairs. */
  public List<String> modelWarnings() {
    return modelWarnings;
  }

  public List<String> warnings() {
    List<String> all = new ArrayList<>(fileWarnings);
    if (isOn(PackageKey.AQUEOUS_PHASE)
        && eos.compounds().stream().noneMatch(AqueousShare::counts)) {
      all.add(NOTHING_AQUEOUS);
    }
    all.addAll(modelWarnings);
    return List.copyOf(all);
  }
}
