package org.fugax.math;

/** Plain loops over arrays of one length. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double sum(double[] a) {
    double sum = 0;
    for (double element : a) {
      sum += element;
    }
    return sum;
  }

  public static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, from.length);
  }

  /** Adds factor times a to the target. */
  public static void addScaled(double[] target, double factor, double[] a) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * a[i];
    }
  }

  /**
   * The product of a symmetric matrix and a vector, by rows in the form that the JIT vectorises.
   */
  public static void multiply(double[][] symmetric, double[] vector, double[] product) {
    int n = vector.length;
    for (int j = 0; j < n; j++) {
      product[j] = 0;
    }
    int i = 0;
    // The terms are added strictly in order, so that zeros in the vector change no bit.
    for (; i + 3 < n; i += 4) {
      double[] r0 = symmetric[i];
      double[] r1 = symmetric[i + 1];
      double[] r2 = symmetric[i + 2];
      double[] r3 = symmetric[i + 3];
      double v0 = vector[i];
      double v1 = vector[i + 1];
      double v2 = vector[i + 2];
      double v3 = vector[i + 3];
      for (int j = 0; j < n; j++) {
        product[j] = product[j] + v0 * r0[j] + v1 * r1[j] + v2 * r2[j] + v3 * r3[j];
      }
    }
    for (; i < n; i++) {
      addScaled(product, vector[i], symmetric[i]);
    }
  }
}
