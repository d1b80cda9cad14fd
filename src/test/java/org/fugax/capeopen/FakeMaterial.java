package org.fugax.capeopen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A host's material that keeps values under "phase property basis", and notes what is written. */
final class FakeMaterial implements Material {
  final Map<String, double[]> values = new HashMap<>();
  final List<String> written = new ArrayList<>();
  List<String> compounds;
  List<String> phases = List.of("Vapor", "Liquid", "Liquid2");
  Runnable onCompoundIds = () -> {};
  Consumer<String> onGet = key -> {};
  double[] molarMasses = {};
  boolean forwardsCalls;
  int releases;

  FakeMaterial(String... compounds) {
    this.compounds = List.of(compounds);
  }

  FakeMaterial with(String key, double... given) {
    values.put(key, given);
    return this;
  }

  FakeMaterial withPhase(String phase, double temperature, double pressure, double... fractions) {
    return with(phase + " temperature", temperature)
        .with(phase + " pressure", pressure)
        .with(phase + " fraction mole", fractions);
  }

  double scalar(String key) {
    return get(key)[0];
  }

  double[] get(String key) {
    onGet.accept(key.strip());
    double[] found = values.get(key.strip());
    if (found == null) {
      throw CapeError.FAILED_INITIALISATION.because("The host has no " + key);
    }
    return found.clone();
  }

  private void write(String key, double[] given) {
    written.add(key.strip());
    values.put(key.strip(), given);
  }

  @Override
  public List<String> compoundIds() {
    onCompoundIds.run();
    return compounds;
  }

  @Override
  public double[] molarMasses() {
    return molarMasses;
  }

  @Override
  public boolean forwardsCalls() {
    return forwardsCalls;
  }

  @Override
  public List<String> presentPhases() {
    return phases;
  }

  @Override
  public double[] overall(String property, String basis) {
    return singlePhase(property, "Overall", basis);
  }

  @Override
  public double[] singlePhase(String property, String phase, String basis) {
    return get(phase + " " + property + " " + basis);
  }

  @Override
  public State stateOf(String phase) {
    return new State(
        scalar(phase + " temperature"), scalar(phase + " pressure"), get(phase + " fraction mole"));
  }

  @Override
  public void setPresentPhases(List<String> present) {
    phases = present;
    written.add("phases " + present);
  }

  @Override
  public void setOverall(String property, String basis, double... given) {
    setSinglePhase(property, "Overall", basis, given);
  }

  @Override
  public void setSinglePhase(String property, String phase, String basis, double... given) {
    write(phase + " " + property + " " + basis, given);
  }

  @Override
  public void setTwoPhase(String property, List<String> pair, String basis, double... given) {
    setSinglePhase(property, String.join("/", pair), basis, given);
  }

  @Override
  public void release() {
    releases++;
  }
}
