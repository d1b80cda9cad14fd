package org.fugax.flash.diagram;

import java.util.Optional;
import org.fugax.flash.saturation.CriticalPoint;
import org.fugax.flash.saturation.EnvelopeLine;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.LocalStability;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;

/** Traces the lines of constant vapor fraction of one feed: its boundary and its quality lines. */
final class IsoplethTracer extends CurveTracer {
  /** A critical point further than this share from the interpolated T is another one. */
  private static final double SAME_CRITICAL_TEMPERATURE = 1e-3;

  private final EnvelopeLine line;
  private final CriticalPoint critical;
  private final LocalStability local;

  IsoplethTracer(
      Workspace workspace,
      Feed feed,
      IncipientPhase incipient,
      EnvelopeLine line,
      DiagramRange range) {
    super(workspace, feed, incipient, line, range);
    this.line = line;
    critical = new CriticalPoint(workspace, feed);
    local = new LocalStability(workspace.isotherm, workspace.components);
  }

  /** The start upwards from the point with a vapor fraction at a pressure, found with no guess. */
  Optional<Start> estimate(double pressure, double fraction) {
    return line.estimate(pressure, fraction) ? upwards() : Optional.empty();
  }

  /** The start to higher pressure from the line's present solution, if that is in the range. */
  Optional<Start> upwards() {
    incipient.forget();
    boolean stable = isStable();
    return range.contains(Axis.TEMPERATURE, state().temperature)
        ? Optional.of(new Start(line.variables.clone(), layout.lnP, 1, stable))
        : Optional.empty();
  }

  /** The variables of the line on which one phase is the whole feed, and another is incipient. */
  double[] variablesOf(PhaseSet set, int whole, PhaseSet other, int appearing) {
    double[] variables = new double[layout.size];
    for (int i = 0; i < feed.size; i++) {
      variables[i] = other.lnPhi[appearing][i] - set.lnPhi[whole][i];
    }
    variables[layout.lnVolumeRatio] = Math.log(set.volume[whole] / other.volume[appearing]);
    variables[layout.lnVolume] = Math.log(other.volume[appearing]);
    variables[layout.lnT] = Math.log(set.temperature);
    variables[layout.lnP] = Math.log(set.pressure);
    variables[layout.fraction] = 1;
    return variables;
  }

  /** Whether both phases of the state are at least metastable. */
  boolean isOutsideSpinodal() {
    PhaseSet set = state();
    workspace.isotherm.set(set.temperature);
    for (int k = 0; k < 2; k++) {
      local.mix(set.x[k]);
      if (local.quadraticForm(set.packing[k]) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The critical point that the last step has passed, good until the next call. */
  Optional<PhaseSet> solveCriticalPoint() {
    double s = segment.criticalParameter();
    double[] eigenvector = new double[feed.size];
    for (int i = 0; i < feed.size; i++) {
      eigenvector[i] = segment.atStart(i) - segment.atStart(layout.lnVolumeRatio);
    }
    double temperature = Math.exp(segment.interpolate(layout.lnT, s));
    double volume = Math.exp(segment.interpolate(layout.lnVolume, s));
    PhaseSet set = critical.state();
    return critical.solve(feed.z, temperature, volume, eigenvector)
            && set.pressure > 0
            && Math.abs(set.temperature / temperature - 1) < SAME_CRITICAL_TEMPERATURE
        ? Optional.of(set)
        : Optional.empty();
  }
}
