package org.fugax.eos;

/**
 * The volume translation v = v(EoS) - sum x_i c_i(T, P). It lowers the Gibbs energy by the integral
 * of c over P, which is the same in every phase, so it moves no equilibrium and the solvers work
 * without it. Immutable.
 */
public interface VolumeShift {
  /** Of one compound, at T in K and P in Pa. */
  Shift of(int compound, double temperature, double pressure);

  /** Of a mixture: the mean of its compounds' by mole fraction. */
  Shift of(double[] x, double temperature, double pressure);

  /** Peneloux's: each compound has a constant c, in m3/mol. The array is kept. */
  static VolumeShift constant(double[] shifts) {
    return new ConstantShift(shifts);
  }
}
