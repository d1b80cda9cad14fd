package org.fugax.flash.diagram;

import java.util.ArrayList;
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

/**
 * Finds a mixture's critical points with no guess and no envelope. They are the points of the
 * spinodal at which the cubic form vanishes (Heidemann and Khalil, AIChE J. 26 (1980) 769). So each
 * piece of the spinodal is sought on a grid of packings and temperatures, since it may pass one
 * packing several times, and each change of sign along it starts a {@link CriticalPoint}.
 */
public final class CriticalSearch {
  /**
   * By rising density: the stable points, and those where the mixture splits into other phases.
   *
   * @param undefined the model's error, if it kept the search from some temperature
   */
  public record Found(List<PhaseSet> stable, List<PhaseSet> unstable, Optional<String> undefined) {}

  /** With the eigenvector of the vanishing eigenvalue, and the cubic form along it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record SpinodalPoint(
      double temperature, double volume, double cubicForm, double[] eigenvector) {}

  /** In cells from the corner of least packing and temperature. */
  private record GridPoint(double column, double row) {}

  /** Of the spinodal. */
  private enum Side {
    OUTSIDE,
    /**
     * Or at a volume that the model refuses. Its edge may so pass for a spinodal, which only costs
     * time: {@link CriticalPoint} accepts nothing that does not meet both conditions.
     */
    INSIDE,
    UNDEFINED
  }

  /** The packings searched: from this multiple of the pseudo-critical one, evenly in the logit. */
  private static final double LEAST_PACKING_RATIO = 0.2;

  /** Not a multiple of that one, which in some models is a tiny share of a liquid's packing. */
  private static final double MAX_PACKING = 0.985;

  private static final int COLUMNS = 180;
  private static final double LN_T_SPACING = 0.1;

  /** A cell with a change of sign is quartered until it is this small. */
  private static final double SMALLEST_CELL = 1e-3;

  private static final int EDGES_OF_CELL = 4;

  /** Bisections of an edge: the spinodal is then near enough for the cubic form's sign. */
  private static final int BISECTIONS = 22;

  /** Solutions within this {@link PhaseSet#distance} are one critical point. */
  private static final double SAME_DISTANCE = 1e-5;

  private final Workspace workspace;
  private final Feed feed;
  private final LocalStability local;
  private final CriticalPoint critical;
  private final IncipientPhase incipient;
  private final double hottest;
  private final double coldest;
  private final int rows;
  private final Map<List<GridPoint>, Optional<SpinodalPoint>> crossings = new HashMap<>();
  private final List<PhaseSet> stable = new ArrayList<>();
  private final List<PhaseSet> unstable = new ArrayList<>();
  private Optional<String> undefined = Optional.empty();

  public CriticalSearch(Workspace workspace, Feed feed, StabilityTest stability) {
    this.workspace = workspace;
    this.feed = feed;
    local = new LocalStability(workspace.isotherm, workspace.components);
    critical = new CriticalPoint(workspace, feed);
    incipient = new IncipientPhase(workspace, stability);
    hottest = DiagramRange.hottest(feed);
    coldest = DiagramRange.coldest(feed);
    rows = (int) Math.ceil(Math.log(hottest / coldest) / LN_T_SPACING);
  }

  public Found run() {
    if (feed.size == 1) {
      return new Found(List.of(critical.solvePure()), List.of(), undefined);
    }
    scan(new GridPoint(0, 0), 1, COLUMNS, rows);
    for (List<PhaseSet> found : List.of(stable, unstable)) {
      found.sort(Comparator.comparingDouble(set -> -set.volume[0]));
    }
    return new Found(stable, unstable, undefined);
  }

  /** Searches a block of square cells. */
  private void scan(GridPoint first, double size, int width, int height) {
    GridPoint[][] corners = new GridPoint[height + 1][width + 1];
    Side[][] sides = new Side[height + 1][width + 1];
    for (int j = 0; j <= height; j++) {
      for (int i = 0; i <= width; i++) {
        corners[j][i] = new GridPoint(first.column() + i * size, first.row() + j * size);
        sides[j][i] = sideOf(corners[j][i]);
      }
    }
    List<SpinodalPoint> onEdges = new ArrayList<>();
    for (int j = 0; j < height; j++) {
      for (int i = 0; i < width; i++) {
        onEdges.clear();
        // The cell's four edges, from each of two opposite corners.
        for (int k = 0; k < EDGES_OF_CELL; k++) {
          int corner = k / 2;
          int next = k % 2;
          Side from = sides[j + corner][i + corner];
          Side to = sides[j + next][i + 1 - next];
          GridPoint one = corners[j + corner][i + corner];
          GridPoint other = corners[j + next][i + 1 - next];
          if (from != to && (from == Side.OUTSIDE || to == Side.OUTSIDE)) {
            List<GridPoint> edge = from == Side.OUTSIDE ? List.of(one, other) : List.of(other, one);
            crossings.computeIfAbsent(edge, this::crossing).ifPresent(onEdges::add);
          }
        }
        if (onEdges.stream().anyMatch(point -> differInSign(onEdges.get(0), point))) {
          if (size > SMALLEST_CELL) {
            scan(corners[j][i], size / 2, 2, 2);
          } else {
            refine(onEdges.get(0));
          }
        }
      }
    }
  }

  /** The spinodal on an edge whose first end is outside it; empty if the model ends first. */
  private Optional<SpinodalPoint> crossing(List<GridPoint> edge) {
    GridPoint outside = edge.get(0);
    GridPoint beyond = edge.get(1);
    for (int count = 0; count < BISECTIONS; count++) {
      GridPoint middle =
          new GridPoint(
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
    double cubicForm = local.cubicForm();
    double[] eigenvector = new double[feed.size];
    local.eigenvector(eigenvector);
    return Optional.of(
        new SpinodalPoint(workspace.isotherm.temperature(), volume, cubicForm, eigenvector));
  }

  /** The sign of an eigenvector is arbitrary, and that of the cubic form goes with it. */
  private boolean differInSign(SpinodalPoint one, SpinodalPoint other) {
    double product = 0;
    for (int i = 0; i < feed.size; i++) {
      product += feed.z[i] * one.eigenvector()[i] * other.eigenvector()[i];
    }
    return one.cubicForm() * other.cubicForm() * product < 0;
  }

  private Side sideOf(GridPoint point) {
    if (!workspace.isotherm.trySet(coldest * Math.pow(hottest / coldest, point.row() / rows))) {
      noteIfUndefined();
      return Side.UNDEFINED;
    }
    double least = LEAST_PACKING_RATIO * feed.criticalPacking();
    double odds =
        least * Math.pow(MAX_PACKING / (1 - MAX_PACKING) / least, point.column() / COLUMNS);
    local.mix(feed.z);
    return local.quadraticForm(odds / (1 + odds)) < 0 ? Side.INSIDE : Side.OUTSIDE;
  }

  private void noteIfUndefined() {
    if (Double.isNaN(workspace.isotherm.temperature())) {
      undefined = Optional.of(workspace.isotherm.whyUndefined());
    }
  }

  private void refine(SpinodalPoint point) {
    PhaseSet solved = critical.state();
    if (!critical.solve(feed.z, point.temperature(), point.volume(), point.eigenvector().clone())
        || !Axis.PRESSURE.contains(solved.pressure)) {
      noteIfUndefined();
      return;
    }
    for (List<PhaseSet> known : List.of(stable, unstable)) {
      if (known.stream().anyMatch(set -> set.distance(0, solved, 0) < SAME_DISTANCE)) {
        return;
      }
    }
    PhaseSet found = new PhaseSet(feed);
    found.copyFrom(solved);
    incipient.forget();
    (incipient.isUnstable(found) ? unstable : stable).add(found);
  }
}
