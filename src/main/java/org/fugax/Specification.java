package org.fugax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fugax.error.InvalidInputException;
import org.fugax.flash.api.Guess;
import org.fugax.flash.api.Request;
import org.fugax.flash.api.Slope;
import org.jspecify.annotations.Nullable;

/** The two values that a flash must meet, with its options. */
public final class Specification {
  final Request request;
  final @Nullable Guess guess;

  private Specification(Request request, @Nullable Guess guess) {
    this.request = request;
    this.guess = guess;
  }

  /**
   * Takes, in either order: T with P; T or P with H, S, V or a vapor fraction; or U with V.
   *
   * @throws InvalidInputException for any other pair, or a value that has no meaning
   */
  public static Specification of(Variable one, double oneValue, Variable other, double otherValue) {
    return new Specification(Request.of(one.quantity, oneValue, other.quantity, otherValue), null);
  }

  /** Whether {@link #of} takes this pair. */
  public static boolean supports(Variable one, Variable other) {
    return Request.isSolved(one.quantity, other.quantity);
  }

  /**
   * Insists on one branch for a vapor fraction. Without this, the answer is the normal one if there
   * is one, and else the retrograde one. Other flashes ignore it.
   */
  public Specification withBranch(Branch branch) {
    return new Specification(
        request.with(
            switch (branch) {
              case NORMAL -> Slope.NORMAL;
              case RETROGRADE -> Slope.RETROGRADE;
            }),
        guess);
  }

  /** Allows only these phases. The answer is then the best one that they can give. */
  public Specification withPhases(Set<PhaseKind> allowed) {
    if (allowed.isEmpty()) {
      throw new InvalidInputException("no phase is allowed; allow at least one");
    }
    int labels = 0;
    for (PhaseKind kind : allowed) {
      labels |= kind.label.bit();
    }
    return new Specification(request.withLabels(labels), guess);
  }

  /**
   * Starts from bare numbers, for a caller that keeps no results. Any values are harmless. A result
   * that is passed as a guess takes their place.
   *
   * @param fractions each phase's share of the moles, in the order of {@link PhaseKind}
   * @param compositions their mole fractions; empty for a phase that is absent
   */
  public Specification withGuess(
      double temperature, double pressure, double[] fractions, double[][] compositions) {
    PhaseKind[] kinds = PhaseKind.values();
    if (fractions.length != compositions.length || fractions.length > kinds.length) {
      throw new InvalidInputException(
          "the guess has %s fractions and %s compositions; give one of each for up to %s phases"
              .formatted(fractions.length, compositions.length, kinds.length));
    }
    List<Guess.Part> parts = new ArrayList<>(fractions.length);
    for (int k = 0; k < fractions.length; k++) {
      double[] x = compositions[k];
      if (x.length == 0) {
        continue;
      }
      if (!parts.isEmpty() && parts.get(0).x().length != x.length) {
        throw new InvalidInputException(
            "the guess has compositions of different lengths; give each one value for each compound");
      }
      parts.add(new Guess.Part(kinds[k].label, fractions[k], x.clone()));
    }
    return new Specification(request, new Guess(temperature, pressure, parts));
  }

  @Override
  public String toString() {
    return request.first().describe(request.firstValue())
        + ", "
        + request.second().describe(request.secondValue());
  }
}
