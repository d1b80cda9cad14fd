package org.fugax.eos.cubic;

import java.util.List;
import java.util.Optional;
import org.fugax.eos.Limit;

/**
 * What a model makes of one compound.
 *
 * @param covolume the square root of b(T)/b(Tc), where b varies
 * @param shift c in v = v(EoS) - c, m3/mol
 * @param warnings hold in every state
 * @param limits give their warnings in the states that pass them
 */
public record PureParameters(
    Form form,
    Alpha alpha,
    Optional<Alpha> covolume,
    double shift,
    List<String> warnings,
    List<Limit> limits) {

  public PureParameters with(List<String> otherWarnings, List<Limit> otherLimits) {
    return new PureParameters(form, alpha, covolume, shift, otherWarnings, otherLimits);
  }
}
