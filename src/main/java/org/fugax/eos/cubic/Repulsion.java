package org.fugax.eos.cubic;

import org.fugax.math.Jet;

/** The term -lambda ln(1 - B/v) with B = kappa b, where both factors follow the shape factor. */
public enum Repulsion {
  VAN_DER_WAALS {
    @Override
    Jet lambda(Jet shape, Jet kappa) {
      return Jet.constant(1);
    }

    @Override
    public Jet kappa(Jet shape) {
      return Jet.constant(1);
    }
  },

  /** Chen, Chou and Chen (1996): lambda = (K1 + K2)/K2 and kappa = K2. It requires q = 0. */
  HARD_BODY {
    @Override
    Jet lambda(Jet shape, Jet kappa) {
      return shape.times(4.8319).plus(-1.5515).times(kappa.reciprocal()).plus(1);
    }

    @Override
    public Jet kappa(Jet shape) {
      return shape.pow(-1.3686).times(-0.1778).plus(1.8177);
    }
  };

  public Jet lambda(Jet shape) {
    return lambda(shape, kappa(shape));
  }

  abstract Jet lambda(Jet shape, Jet kappa);

  public abstract Jet kappa(Jet shape);
}
