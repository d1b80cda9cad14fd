package org.fugax.eos.cubic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fugax.eos.pair.Interaction;
import org.fugax.math.Jet;
import org.fugax.math.Vectors;

/**
 * A second mixing rule, and the example of how to write one: Huron and Vidal's, with a linear b and
 * the two-suffix Margules equation. With q_i = a_i/(b_i R T),
 *
 * <pre>a/(b R T) = sum x_i q_i - gE/(L R T),  gE/(R T) = sum sum x_i x_j A_ij/(2 T)</pre>
 *
 * @param energies the symmetric A_ij, K
 */
@SuppressWarnings("ArrayRecordComponent")
public record MargulesRule(double[][] energies) implements MixingRule {
  /** L of Peng-Robinson. */
  private static final double L = Math.log(1 + Math.sqrt(2)) / Math.sqrt(2);

  @Override
  public List<Interaction> interactions() {
    return List.of();
  }

  /** It has no use for a kij. */
  @Override
  public MixingRule with(List<Interaction> pairs) {
    return this;
  }

  @Override
  public MixingRule subset(int[] kept) {
    return new MargulesRule(
        IntStream.of(kept)
            .mapToObj(i -> IntStream.of(kept).mapToDouble(j -> energies[i][j]).toArray())
            .toArray(double[][]::new));
  }

  @Override
  public boolean hasLinearCovolume() {
    return true;
  }

  @Override
  public Pairs newPairs(PureTerms pure) {
    return new AtTemperature(energies, pure);
  }

  private static final class AtTemperature implements Pairs {
    private final double[][] energies;
    private final PureTerms pure;
    private final Jet[] covolumes;
    private final Jet[] q;
    private Jet inverseT = Jet.constant(0);

    AtTemperature(double[][] energies, PureTerms pure) {
      this.energies = energies;
      this.pure = pure;
      covolumes = new Jet[energies.length];
      q = new Jet[energies.length];
    }

    @Override
    public void set(double temperature) {
      inverseT = Jet.variable(temperature).reciprocal();
      for (int i = 0; i < q.length; i++) {
        covolumes[i] = new Jet(pure.covolumes[0][i], pure.covolumes[1][i], pure.covolumes[2][i]);
        Jet root =
            new Jet(
                pure.sqrtAttractions[0][i], pure.sqrtAttractions[1][i], pure.sqrtAttractions[2][i]);
        q[i] = root.square().times(covolumes[i].reciprocal());
      }
    }

    @Override
    public double leastLnGamma(int compound) {
      return Arrays.stream(energies[compound]).min().orElseThrow() * inverseT.value();
    }

    @Override
    public Mixing newMixing() {
      return new Sums(this);
    }
  }

  /** n^2 D = (n b)(n Q), where Q = a/(b R T). Jets carry T, at some cost in speed. */
  private static final class Sums extends Mixing {
    private final AtTemperature at;

    /** The sum of x_j A_ij, and the gradient of n Q. */
    private final double[] field;

    private final double[] qN;
    private double energy;

    Sums(AtTemperature at) {
      super(at.pure, true);
      this.at = at;
      field = new double[dN.length];
      qN = new double[dN.length];
    }

    @Override
    protected void mix(double[] x) {
      Vectors.multiply(at.energies, x, field);
      energy = 0.5 * Vectors.dot(x, field);
      Jet covolume = Jet.constant(0);
      Jet q = at.inverseT.times(-energy / L);
      for (int i = 0; i < x.length; i++) {
        covolume = covolume.plus(at.covolumes[i].times(x[i]));
        q = q.plus(at.q[i].times(x[i]));
      }
      for (int i = 0; i < x.length; i++) {
        Jet partial = at.q[i].minus(at.inverseT.times((field[i] - energy) / L));
        Jet gradient = at.covolumes[i].times(q).plus(covolume.times(partial));
        qN[i] = partial.value();
        dN[i] = gradient.value();
        dNT[i] = gradient.first();
      }
      Jet attraction = covolume.times(q);
      d = attraction.value();
      dT = attraction.first();
      dTT = attraction.second();
      b = covolume.value();
      bT = covolume.first();
      bTT = covolume.second();
    }

    /** The jets have done it already. */
    @Override
    protected void differentiateByTemperature(double[] x) {}

    @Override
    protected void assemble(
        double[] common,
        double[] withB,
        double[] withD,
        double byB,
        double byD,
        double[][] result) {
      for (int i = 0; i < qN.length; i++) {
        for (int j = 0; j < qN.length; j++) {
          double excess =
              (at.energies[i][j] - field[i] - field[j] + 2 * energy) * at.inverseT.value();
          double second = bN[i] * qN[j] + bN[j] * qN[i] - b * excess / L;
          result[i][j] = common[j] + bN[i] * withB[j] + dN[i] * withD[j] + byD * second;
        }
      }
    }
  }
}
