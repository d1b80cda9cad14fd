package org.fugax;

import java.util.Set;
import org.fugax.error.InvalidInputException;
import org.fugax.flash.Request;
import org.fugax.flash.Slope;

/** The two values that a flash must meet, with its options. */
public final class Specification {
  final Request request;

  private Specification(Request request) {
    this.request = request;
  }

  /**
   * Takes, in either order: T with P; T or P with H, S, V or a vapor fraction; or U with V.
   *
   * @throws InvalidInputException for any other pair, or a value that has no meaning
   */
  public static Specification of(Variable one, double oneValue, Variable other, double otherValue) {
    return new Specification(Request.of(one.quantity, oneValue, other.quantity, otherValue));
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
            }));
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
    return new Specification(request.withLabels(labels));
  }

  @Override
  public String toString() {
    return request.first().describe(request.firstValue())
        + ", "
        + request.second().describe(request.secondValue());
  }
}
