package org.fugax.fit;

import java.util.List;

/** The measurements of one compound. */
public record FluidData(List<Measurement> points) {
  public FluidData {
    points = List.copyOf(points);
  }

  /** The points of one kind. A density is also had from a volume. */
  public List<Measurement> of(Observable observable) {
    Observable stored =
        switch (observable) {
          case LIQUID_DENSITY -> Observable.LIQUID_VOLUME;
          case VAPOR_DENSITY -> Observable.VAPOR_VOLUME;
          default -> observable;
        };
    return points.stream()
        .filter(point -> point.observable() == stored)
        .map(point -> stored == observable ? point : point.inverted(observable))
        .toList();
  }

  public boolean has(Observable observable) {
    return !of(observable).isEmpty();
  }

  /** Without the saturated states that a model of this critical temperature (K) cannot have. */
  FluidData below(double tc) {
    return new FluidData(points.stream().filter(point -> point.existsWith(tc)).toList());
  }
}
