package org.fugax.flash;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Random;
import java.util.function.Predicate;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Residual;

/** The ways in which a model may fail, to be given to a sound one at chosen states. */
public enum Defect {
  /** It cannot move to the temperature, and says {@link #REASON}. */
  UNDEFINED,
  /** It has no root at the pressure. */
  NO_ROOT,
  /** It refuses the packing or the volume. */
  NO_VOLUME,
  /** Its ln phi jitter, so that no split converges. */
  NOISE;

  public static final String REASON = "undefined here";

  /**
   * A state that the model is asked for.
   *
   * @param x the mole fraction of the first compound; NaN for UNDEFINED
   * @param value the pressure for NO_ROOT, the packing for NO_VOLUME, and else NaN
   */
  public record State(double temperature, double x, double value) {}

  /** The sound model with this defect. The predicate is asked at every chance of it. */
  public HelmholtzModel in(HelmholtzModel sound, Predicate<State> where) {
    return proxy(
        HelmholtzModel.class,
        (proxy, method, arguments) -> {
          Object result = method.invoke(sound, arguments);
          return switch (method.getName()) {
            case "subset" -> in((HelmholtzModel) result, where);
            case "newIsotherm" -> in((Isotherm) result, where);
            default -> result;
          };
        });
  }

  private Isotherm in(Isotherm sound, Predicate<State> where) {
    // One sequence for all the phases, whose jitter would else be the same and cancel.
    Random jitter = new Random(1);
    boolean[] undefined = {false};
    return proxy(
        Isotherm.class,
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "trySet" -> {
                double temperature = (double) arguments[0];
                undefined[0] =
                    this == UNDEFINED && where.test(new State(temperature, Double.NaN, Double.NaN));
                yield sound.trySet(temperature) && !undefined[0];
              }
              case "set" -> InvocationHandler.invokeDefault(proxy, method, arguments);
              case "temperature" -> undefined[0] ? Double.NaN : sound.temperature();
              case "whyUndefined" -> undefined[0] ? REASON : sound.whyUndefined();
              case "newResidual" -> in(sound.newResidual(), (Isotherm) proxy, jitter, where);
              default -> method.invoke(sound, arguments);
            });
  }

  /** What a solver reads at a state that was denied to it ends the test. */
  private Residual in(Residual sound, Isotherm isotherm, Random jitter, Predicate<State> where) {
    double[] x = {Double.NaN};
    boolean[] denied = {false};
    Predicate<Double> isAt = value -> where.test(new State(isotherm.temperature(), x[0], value));
    return proxy(
        Residual.class,
        (proxy, method, arguments) -> {
          Object result = method.invoke(sound, arguments);
          switch (method.getName()) {
            case "mix" -> {
              heed(Double.isNaN(isotherm.temperature()));
              x[0] = ((double[]) arguments[0])[0];
            }
            case "setPressure", "setPacking", "setVolume" -> {
              boolean isRoot = method.getName().equals("setPressure");
              denied[0] =
                  this == (isRoot ? NO_ROOT : NO_VOLUME)
                      && isAt.test(isRoot ? (double) arguments[0] : sound.packing());
              return (boolean) result && !denied[0];
            }
            case "restore" -> denied[0] = false;
            case "dN" -> {
              heed(denied[0]);
              if (this == NOISE && isAt.test(Double.NaN)) {
                ((double[]) arguments[1])[0] += 1e-4 * jitter.nextDouble();
              }
            }
            case "helmholtz", "dV", "secondDerivatives" -> heed(denied[0]);
            default -> {}
          }
          return result;
        });
  }

  private static void heed(boolean denied) {
    if (denied) {
      throw new IllegalStateException("a solver uses a state that the model does not have");
    }
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    InvocationHandler unwrapped =
        (proxy, method, arguments) -> {
          try {
            return handler.invoke(proxy, method, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    return type.cast(
        Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, unwrapped));
  }
}
