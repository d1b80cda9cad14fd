package org.fugax.eos.catalog;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.compound.Compound;
import org.fugax.eos.Limit;
import org.fugax.eos.cubic.Alpha;

/**
 * A compound, with whatever the user puts in place of the model's alpha and shift (m3/mol).
 *
 * @param u replaces the correlation for u in He's form; no other model takes it
 * @param settled present if the model has been at work on it before: its constants are then the
 *     model's, and nothing is looked up
 */
public record Species(
    Compound compound,
    Optional<Alpha> alpha,
    OptionalDouble volumeShift,
    OptionalDouble u,
    Optional<Cautions> settled) {

  /** What the model said of a compound when it found its parameters. */
  public record Cautions(List<String> warnings, List<Limit> limits) {}

  public Species(
      Compound compound, Optional<Alpha> alpha, OptionalDouble volumeShift, OptionalDouble u) {
    this(compound, alpha, volumeShift, u, Optional.empty());
  }

  public Species(Compound compound, Optional<Alpha> alpha, OptionalDouble volumeShift) {
    this(compound, alpha, volumeShift, OptionalDouble.empty());
  }

  public static Species of(Compound compound) {
    return new Species(compound, Optional.empty(), OptionalDouble.empty());
  }

  public Species withCompound(Compound replacement) {
    return new Species(replacement, alpha, volumeShift, u);
  }

  public Species withAlpha(Alpha replacement) {
    return new Species(compound, Optional.of(replacement), volumeShift, u);
  }

  public Species withVolumeShift(double shift) {
    return new Species(compound, alpha, OptionalDouble.of(shift), u);
  }

  public Species withU(double value) {
    return new Species(compound, alpha, volumeShift, OptionalDouble.of(value));
  }
}
