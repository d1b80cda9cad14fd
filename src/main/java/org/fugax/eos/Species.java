package org.fugax.eos;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.compound.Compound;

/** A compound, with whatever the user puts in place of the model's alpha and shift (m3/mol). */
public record Species(Compound compound, Optional<Alpha> alpha, OptionalDouble volumeShift) {
  public static Species of(Compound compound) {
    return new Species(compound, Optional.empty(), OptionalDouble.empty());
  }
}
