package org.fugax.eos;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.compound.Compound;

/**
 * A compound, with whatever the user puts in place of the model's alpha and shift (m3/mol).
 *
 * @param u replaces the correlation for u in He's form; no other model takes it
 */
public record Species(
    Compound compound, Optional<Alpha> alpha, OptionalDouble volumeShift, OptionalDouble u) {

  public Species(Compound compound, Optional<Alpha> alpha, OptionalDouble volumeShift) {
    this(compound, alpha, volumeShift, OptionalDouble.empty());
  }

  public static Species of(Compound compound) {
    return new Species(compound, Optional.empty(), OptionalDouble.empty());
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
