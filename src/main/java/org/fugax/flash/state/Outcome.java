package org.fugax.flash.state;

import java.util.function.Supplier;
import org.fugax.error.ConvergenceException;
import org.fugax.error.NoSolutionException;
import org.fugax.text.Numbers;

/**
 * How a flash or a search ended: solved, missed or failed. After a miss another method may be
 * tried. A failure is handed up, and becomes the user's error unless a caller knows a way round.
 *
 * @param reason the message for the user; empty if solved
 */
public record Outcome(Kind kind, String reason) {
  /** The ways to end. */
  public enum Kind {
    SOLVED,
    /** A miss: the method found no answer, as when it reached the end of the range. */
    NOT_FOUND,
    /** A miss: the specified variable jumps over its value between states that do not coexist. */
    IN_GAP,
    /** A failure: the state does not exist, in this model or with the allowed phases. */
    REFUSED,
    /** A failure: a phase split did not converge, which is a fault of Fugax. */
    NOT_CONVERGED
  }

  /** Each flash replaces a last miss by a refusal, so this is seen only through a fault. */
  private static final String UNEXPLAINED = "the search found no answer; please report this state";

  public static final Outcome SOLVED = new Outcome(Kind.SOLVED, "");
  public static final Outcome NOT_FOUND = new Outcome(Kind.NOT_FOUND, UNEXPLAINED);
  public static final Outcome IN_GAP = new Outcome(Kind.IN_GAP, UNEXPLAINED);

  public static Outcome solvedIf(boolean solved) {
    return solved ? SOLVED : NOT_FOUND;
  }

  public static Outcome refused(String reason) {
    return new Outcome(Kind.REFUSED, reason);
  }

  public static Outcome notConverged(PhaseSet set) {
    return new Outcome(
        Kind.NOT_CONVERGED,
        "the phase split did not converge at %s K and %s Pa; please report this state"
            .formatted(Numbers.brief(set.temperature), Numbers.brief(set.pressure)));
  }

  public boolean isSolved() {
    return kind == Kind.SOLVED;
  }

  public boolean isMiss() {
    return kind == Kind.NOT_FOUND || kind == Kind.IN_GAP;
  }

  public boolean isRefusal() {
    return kind == Kind.REFUSED;
  }

  public boolean isFailure() {
    return kind == Kind.REFUSED || kind == Kind.NOT_CONVERGED;
  }

  /** After a miss, the next method's outcome; else this one. */
  public Outcome orElse(Supplier<Outcome> nextMethod) {
    return isMiss() ? nextMethod.get() : this;
  }

  /** After a solution, the next step's outcome; else this one. */
  public Outcome andThen(Supplier<Outcome> nextStep) {
    return isSolved() ? nextStep.get() : this;
  }

  /** For a speculative search, which may stray to states where no split converges. */
  public Outcome missIfNotConverged() {
    return kind == Kind.NOT_CONVERGED ? NOT_FOUND : this;
  }

  /** Ends the user's call. */
  public void throwUnlessSolved() {
    if (!isSolved()) {
      throw isRefusal() ? new NoSolutionException(reason) : new ConvergenceException(reason);
    }
  }
}
