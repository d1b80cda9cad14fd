package org.fugax.eos.cubic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fugax.compound.Compound;
import org.fugax.eos.Limit;
import org.fugax.eos.Physics;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijSpline;
import org.fugax.eos.pair.SplinePairs;
import org.fugax.math.Jet;
import org.fugax.math.Vectors;

/** A model with its compounds and their interactions. Immutable; all values are in SI. */
public final class EquationOfState {
  private final String modelId;
  private final Repulsion repulsion;
  private final List<Compound> compounds;
  private final List<PureParameters> parameters;
  private final List<Interaction> interactions;
  private final double[] shifts;

  /** B/v at each compound's critical point. */
  final double[] criticalPackings;

  /** The values of b at Tc, and of s, q and the shape factor. */
  final double[] covolumes;

  final double[] s;
  final double[] q;
  final double[] shapes;

  /** One minus kij, for the pairs whose kij does not vary. */
  final double[][] crossAttraction;

  final double[][] lij;

  /** The pairs whose kij varies: as a spline, and in any other way. */
  final SplinePairs splineKij;

  final List<Interaction> formulaKij = new ArrayList<>();
  final boolean kijVaries;
  final boolean hasKij;
  final boolean hasLij;

  /** Whether s and q are the same multiples of b in every mixture, which saves work. */
  final boolean twoParameter;

  /** The lists are kept, not copied. */
  public EquationOfState(
      String modelId,
      Repulsion repulsion,
      List<Compound> compounds,
      List<PureParameters> parameters,
      List<Interaction> interactions) {
    this.modelId = modelId;
    this.repulsion = repulsion;
    this.compounds = compounds;
    this.parameters = parameters;
    this.interactions = interactions;
    int n = compounds.size();
    covolumes = volumes(Form::omegaB);
    s = volumes(Form::omegaS);
    q = volumes(Form::omegaQ);
    shapes = new double[n];
    shifts = new double[n];
    criticalPackings = new double[n];
    crossAttraction = new double[n][n];
    boolean oneForm = repulsion == Repulsion.VAN_DER_WAALS;
    for (int i = 0; i < n; i++) {
      PureParameters pure = parameters.get(i);
      Form form = pure.form();
      double core = repulsion.kappa(Jet.constant(form.shape())).value() * form.omegaB();
      shapes[i] = form.shape();
      shifts[i] = pure.shift();
      criticalPackings[i] = core / form.zc();
      Arrays.fill(crossAttraction[i], 1);
      oneForm &= form.equals(parameters.get(0).form()) && pure.covolume().isEmpty();
    }
    hasLij = interactions.stream().anyMatch(pair -> pair.lij() != 0);
    lij = hasLij ? new double[n][n] : new double[0][];
    List<Interaction> splines = new ArrayList<>();
    boolean anyKij = false;
    for (Interaction pair : interactions) {
      if (pair.kij().isConstant()) {
        double kij = pair.kij().at(Jet.constant(1)).value();
        setPair(crossAttraction, pair, 1 - kij);
        anyKij |= kij != 0;
      } else {
        (pair.kij() instanceof KijSpline ? splines : formulaKij).add(pair);
      }
      if (hasLij) {
        setPair(lij, pair, pair.lij());
      }
    }
    splineKij = new SplinePairs(splines);
    kijVaries = !splines.isEmpty() || !formulaKij.isEmpty();
    hasKij = anyKij || kijVaries;
    twoParameter = oneForm && !hasLij;
  }

  /** The same compounds and parameters with other interactions. */
  public EquationOfState with(List<Interaction> pairs) {
    return new EquationOfState(modelId, repulsion, compounds, parameters, List.copyOf(pairs));
  }

  /** The same equation for the compounds at the given rising indices. */
  public EquationOfState subset(int[] kept) {
    if (kept.length == size()) {
      return this;
    }
    List<Interaction> pairs = new ArrayList<>();
    for (Interaction pair : interactions) {
      int first = Arrays.binarySearch(kept, pair.first());
      int second = Arrays.binarySearch(kept, pair.second());
      if (first >= 0 && second >= 0) {
        pairs.add(new Interaction(first, second, pair.kij(), pair.lij(), pair.origin()));
      }
    }
    return new EquationOfState(
        modelId,
        repulsion,
        IntStream.of(kept).mapToObj(compounds::get).toList(),
        IntStream.of(kept).mapToObj(parameters::get).toList(),
        pairs);
  }

  public String modelId() {
    return modelId;
  }

  public Repulsion repulsion() {
    return repulsion;
  }

  public int size() {
    return covolumes.length;
  }

  public List<Compound> compounds() {
    return compounds;
  }

  public List<PureParameters> parameters() {
    return parameters;
  }

  public List<Interaction> interactions() {
    return interactions;
  }

  /** The warnings that hold in every state. */
  public List<String> warnings() {
    return parameters.stream().flatMap(pure -> pure.warnings().stream()).distinct().toList();
  }

  /** Every warning that some state can get. */
  public List<String> limits() {
    return parameters.stream().flatMap(pure -> pure.limits().stream()).map(Limit::warning).toList();
  }

  /** The warnings of the limits that this state passes, for the compounds that are present. */
  public List<String> warnings(double temperature, double pressure, double[] x) {
    List<String> found = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      for (Limit limit : parameters.get(i).limits()) {
        if (x[i] > 0 && limit.isPassed(temperature, pressure) && !found.contains(limit.warning())) {
          found.add(limit.warning());
        }
      }
    }
    return List.copyOf(found);
  }

  /** The covolume b of one compound at its Tc, m3/mol. */
  public double criticalCovolume(int compound) {
    return covolumes[compound];
  }

  /** The translation c of one compound, m3/mol. */
  public double shift(int compound) {
    return shifts[compound];
  }

  /** The translation of a mixture, m3/mol. */
  public double shift(double[] x) {
    return Vectors.dot(x, shifts);
  }

  /** The mean of B/v at the compounds' critical points: a rough scale for packings. */
  public double meanCriticalPacking(double[] x) {
    return twoParameter ? criticalPackings[0] : Vectors.dot(x, criticalPackings);
  }

  static void setPair(double[][] matrix, Interaction pair, double value) {
    matrix[pair.first()][pair.second()] = value;
    matrix[pair.second()][pair.first()] = value;
  }

  private double[] volumes(ToDoubleFunction<Form> omega) {
    double[] values = new double[compounds.size()];
    for (int i = 0; i < values.length; i++) {
      Compound compound = compounds.get(i);
      double scale = Physics.R * compound.tc() / compound.pc();
      values[i] = omega.applyAsDouble(parameters.get(i).form()) * scale;
    }
    return values;
  }
}
