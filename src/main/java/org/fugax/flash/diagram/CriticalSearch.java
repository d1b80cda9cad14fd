package org.fugax.flash.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugax.flash.saturation.CriticalPoint;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.LocalStability;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.StabilityTest;
import org.fugax.math.Vectors;

/**
 * Finds a mixture's critical points with no guess and no envelope. They lie on the spinodal, so
 * each piece of it is sought on a grid of packings and temperatures, and each change of sign of the
 * third derivative along it is refined. The spinodal may pass one packing several times.
 */
public final class CriticalSearch {
  /** A state on the spinodal, with its softest fluctuation and the third derivative along it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Node(double temperature, double volume, double skewness, double[] fluctuation) {}

  /** A place on the grid, in cells from its thin and cold corner. */
  private record Spot(double column, double row) {}

  private enum Side {
    OUTSIDE,
    INSIDE,
    UNDEFINED
  }

  /**
   * The packings searched: between these multiples of the pseudo-critical one, evenly in the logit.
   */
  private static final double THINNEST = 0.2;

  private static final double DENSEST = 6;

  /** The search ends at this packing if the other bound is beyond it, as for most cubics. */
  private static final double CLOSE_PACKED = 0.985;

  private static final int COLUMNS = 180;
  private static final double LN_T_SPACING = 0.1;

  /** A cell with a change of sign is quartered until it is this small. */
  private static final double FINEST = 1e-3;

  private final Workspace workspace;
  private final Feed feed;
  private final LocalStability local;
  private final CriticalPoint critical;
  private final IncipientPhase intruder;
  private final double hottest;
  private final double coldest;
  private final int rows;
  private final Map<List<Spot>, Optional<Node>> crossings = new HashMap<>();

  /** By rising density. */
  public final List<PhaseSet> stable = new ArrayList<>();

  /** Those at which the mixture would split into other phases. */
  public final List<PhaseSet> hidden = new ArrayList<>();

  public CriticalSearch(Workspace workspace, Feed feed, StabilityTest stability) {
    this.workspace = workspace;
    this.feed = feed;
    local = new LocalStability(workspace.isotherm, workspace.components);
    critical = new CriticalPoint(workspace, feed);
    intruder = new IncipientPhase(workspace, stability);
    hottest = DiagramRange.hottest(feed);
    coldest = DiagramRange.coldest(feed);
    rows = (int) Math.ceil(Math.log(hottest / coldest) / LN_T_SPACING);
  }

  public void run() {
    if (feed.size == 1) {
      critical.solvePure();
      stable.add(critical.set);
      return;
    }
    scan(new Spot(0, 0), 1, COLUMNS, rows);
    for (List<PhaseSet> found : List.of(stable, hidden)) {
      found.sort(Comparator.comparingDouble(set -> -set.volume[0]));
    }
  }

  /** Searches a block of square cells. */
  private void scan(Spot first, double size, int width, int height) {
    Spot[][] spots = new Spot[height + 1][width + 1];
    Side[][] sides = new Side[height + 1][width + 1];
    for (int j = 0; j <= height; j++) {
      for (int i = 0; i <= width; i++) {
        spots[j][i] = new Spot(first.column() + i * size, first.row() + j * size);
        sides[j][i] = sideOf(spots[j][i]);
      }
    }
    List<Node> nodes = new ArrayList<>();
    for (int j = 0; j < height; j++) {
      for (int i = 0; i < width; i++) {
        nodes.clear();
        // The cell's four edges, from each of two opposite corners.
        for (int k = 0; k < 4; k++) {
          int corner = k / 2;
          int next = k % 2;
          Side from = sides[j + corner][i + corner];
          Side to = sides[j + next][i + 1 - next];
          Spot one = spots[j + corner][i + corner];
          Spot other = spots[j + next][i + 1 - next];
          if (from != to && (from == Side.OUTSIDE || to == Side.OUTSIDE)) {
            List<Spot> edge = from == Side.OUTSIDE ? List.of(one, other) : List.of(other, one);
            crossings.computeIfAbsent(edge, this::crossing).ifPresent(nodes::add);
          }
        }
        if (nodes.stream().anyMatch(node -> straddle(nodes.get(0), node))) {
          if (size > FINEST) {
            scan(spots[j][i], size / 2, 2, 2);
          } else {
            refine(nodes.get(0));
          }
        }
      }
    }
  }

  /** The spinodal on an edge whose first end is outside it; empty if the model ends first. */
  private Optional<Node> crossing(List<Spot> edge) {
    Spot outside = edge.get(0);
    Spot beyond = edge.get(1);
    for (int count = 0; count < 22; count++) {
      Spot middle =
          new Spot(
              0.5 * (outside.column() + beyond.column()), 0.5 * (outside.row() + beyond.row()));
      if (sideOf(middle) == Side.OUTSIDE) {
        outside = middle;
      } else {
        beyond = middle;
      }
    }
    if (sideOf(beyond) != Side.INSIDE || sideOf(outside) != Side.OUTSIDE) {
      return Optional.empty();
    }
    double volume = local.volume();
    double skewness = local.cubicForm();
    double[] fluctuation = new double[feed.size];
    local.eigenvector(fluctuation);
    return Optional.of(new Node(workspace.isotherm.temperature(), volume, skewness, fluctuation));
  }

  /** The sign of a fluctuation is arbitrary, and that of the third derivative goes with it. */
  private boolean straddle(Node one, Node other) {
    double overlap = 0;
    for (int i = 0; i < feed.size; i++) {
      overlap += feed.z[i] * one.fluctuation()[i] * other.fluctuation()[i];
    }
    return one.skewness() * other.skewness() * overlap < 0;
  }

  private Side sideOf(Spot spot) {
    if (!workspace.isotherm.trySet(coldest * Math.pow(hottest / coldest, spot.row() / rows))) {
      return Side.UNDEFINED;
    }
    double thinnest = THINNEST * feed.criticalPacking();
    double densest = Math.min(DENSEST * feed.criticalPacking(), CLOSE_PACKED);
    double odds = thinnest * Math.pow(densest / (1 - densest) / thinnest, spot.column() / COLUMNS);
    local.mix(feed.z);
    return local.quadraticForm(odds / (1 + odds)) < 0 ? Side.INSIDE : Side.OUTSIDE;
  }

  private void refine(Node node) {
    Vectors.copy(node.fluctuation(), critical.fluctuation);
    if (!critical.solve(feed.z, node.temperature(), node.volume())
        || !Axis.PRESSURE.contains(critical.set.pressure)) {
      return;
    }
    for (List<PhaseSet> known : Arrays.asList(stable, hidden)) {
      if (known.stream().anyMatch(set -> set.distance(0, critical.set, 0) < 1e-5)) {
        return;
      }
    }
    PhaseSet found = new PhaseSet(feed);
    found.copyFrom(critical.set);
    intruder.forget();
    (intruder.isUnstable(found) ? hidden : stable).add(found);
  }
}
