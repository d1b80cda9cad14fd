package org.fugax.flash.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.fugax.eos.Root;
import org.fugax.flash.diagram.CurveTracer.Start;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Searches the four edges of an envelope's range, by stability tests on a grid and by bisection,
 * for a change between one phase and several at which no traced line ends. Every piece of the
 * boundary but a closed loop meets an edge. A coordinate is ln of an edge's free variable.
 */
final class EdgeSearch {
  private enum Status {
    VAPOR,
    LIQUID,
    SPLIT,
    /** The model has no state here. */
    UNDEFINED,
    /** A line ends here, or the search has found this change before. */
    EXPLAINED;

    boolean isTested() {
      return this != UNDEFINED && this != EXPLAINED;
    }
  }

  /** One side of the range, with what is known at each coordinate. */
  private record Edge(Axis fixed, double position, int inwards, NavigableMap<Double, Status> seen) {
    Edge(Axis fixed, double position, int inwards) {
      this(fixed, position, inwards, new TreeMap<>());
    }
  }

  /** The grid, and how far to either side of a line's end an edge is tested too. */
  private static final double LN_T_SPACING = 0.3;

  private static final double LN_P_SPACING = 2.5;
  private static final double END_OFFSET = 1e-4;

  /** Bisection ends at this width, so that the phases found are a close guess for the line. */
  private static final double COORDINATE_TOLERANCE = 1e-9;

  /** In so many of the first bisections, the end that had one phase is tested again. */
  private static final int RETESTS = 5;

  private static final int MAX_CHANGES = 30;

  private final Workspace workspace;
  private final Feed feed;
  private final IncipientPhase incipient;
  private final DiagramRange range;
  private final IsoplethTracer tracer;
  private final DiagramBuilder diagram;
  private final PhaseSet set;
  private final List<Edge> edges = new ArrayList<>();
  private int changes;

  EdgeSearch(
      Workspace workspace,
      Feed feed,
      IncipientPhase incipient,
      DiagramRange range,
      IsoplethTracer tracer,
      DiagramBuilder diagram) {
    this.workspace = workspace;
    this.feed = feed;
    this.incipient = incipient;
    this.range = range;
    this.tracer = tracer;
    this.diagram = diagram;
    set = new PhaseSet(feed);
    for (Axis fixed : List.of(Axis.PRESSURE, Axis.TEMPERATURE)) {
      edges.add(new Edge(fixed, range.low(fixed), 1));
      edges.add(new Edge(fixed, range.high(fixed), -1));
    }
  }

  /** Notes that a stable line ends at a state, and says whether that is on an edge. */
  boolean noteEnd(PhaseSet end) {
    for (Edge edge : edges) {
      if (edge.fixed().of(end) == edge.position()) {
        edge.seen().put(Math.log(edge.fixed().other().of(end)), Status.EXPLAINED);
        return true;
      }
    }
    return false;
  }

  /** The start of a piece of the boundary that is still missing. */
  Optional<Start> next() {
    for (Edge edge : edges) {
      testGrid(edge);
      for (Double from = firstChange(edge); from != null; from = firstChange(edge)) {
        if (++changes > MAX_CHANGES) {
          diagram.giveUp("there are too many lines", set);
          return Optional.empty();
        }
        Optional<Start> start = bisect(edge, from);
        if (start.isPresent()) {
          return start;
        }
        testGrid(edge);
      }
    }
    return Optional.empty();
  }

  private void testGrid(Edge edge) {
    Axis free = edge.fixed().other();
    double low = Math.log(range.low(free));
    double high = Math.log(range.high(free));
    // Nothing but dense gases is found on the hot edge, and they split once at most.
    boolean hot = free == Axis.PRESSURE && edge.inwards() < 0;
    double spacing = free == Axis.TEMPERATURE ? LN_T_SPACING : LN_P_SPACING;
    int count = hot ? 1 : (int) Math.ceil((high - low) / spacing);
    List<Double> grid = new ArrayList<>();
    for (int k = 0; k <= count; k++) {
      grid.add(low + (high - low) * k / count);
    }
    edge.seen()
        .forEach(
            (coordinate, status) -> {
              if (status == Status.EXPLAINED) {
                grid.add(Math.max(coordinate - END_OFFSET, low));
                grid.add(Math.min(coordinate + END_OFFSET, high));
              }
            });
    for (double coordinate : grid) {
      incipient.forget();
      edge.seen().computeIfAbsent(coordinate, unseen -> test(edge, coordinate));
    }
  }

  /** The lower of two neighbours that differ with no line between them. */
  private static @Nullable Double firstChange(Edge edge) {
    Map.Entry<Double, Status> last = null;
    for (Map.Entry<Double, Status> entry : edge.seen().entrySet()) {
      if (last != null && differ(edge, last.getValue(), entry.getValue())) {
        return last.getKey();
      }
      last = entry;
    }
    return null;
  }

  /** Only at the lowest pressure must a vapor pass through two phases to become a liquid. */
  private static boolean differ(Edge edge, Status one, Status other) {
    boolean bottom = edge.fixed() == Axis.PRESSURE && edge.inwards() > 0;
    return one.isTested()
        && other.isTested()
        && one != other
        && (bottom || one == Status.SPLIT || other == Status.SPLIT);
  }

  private Status test(Edge edge, double coordinate) {
    edge.fixed().set(set, edge.position());
    edge.fixed().other().set(set, Math.exp(coordinate));
    if (!workspace.asOnePhase(set, Root.STABLE)) {
      return Status.UNDEFINED;
    }
    if (incipient.isUnstable(set)) {
      return Status.SPLIT;
    }
    return set.packing[0] > feed.criticalPacking() ? Status.LIQUID : Status.VAPOR;
  }

  /** Narrows the interval above a coordinate to the change nearest to an end that has one phase. */
  private Optional<Start> bisect(Edge edge, double from) {
    double to = Objects.requireNonNull(edge.seen().higherKey(from));
    boolean fromSplit = edge.seen().get(from) == Status.SPLIT;
    double first = fromSplit ? to : from;
    double single = first;
    double other = fromSplit ? from : to;
    Status status = Objects.requireNonNull(edge.seen().get(single));
    incipient.forget();
    test(edge, other);
    for (int count = 0; Math.abs(single - other) > COORDINATE_TOLERANCE; count++) {
      // The phase found nearby may show that the test has overlooked one here.
      if (count < RETESTS && test(edge, first) == Status.SPLIT) {
        edge.seen().put(first, Status.SPLIT);
        return Optional.empty();
      }
      double middle = 0.5 * (single + other);
      if (differ(edge, status, test(edge, middle))) {
        other = middle;
      } else {
        single = middle;
      }
    }
    edge.seen().put(0.5 * (single + other), Status.EXPLAINED);
    PhaseSet appearing = new PhaseSet(feed);
    // A nearly pure fluid goes from one root to the other with no two-phase range to speak of.
    appearing.copyFrom(test(edge, other) == Status.SPLIT ? incipient.phase() : set);
    if (test(edge, single).isTested()) {
      double[] guess = tracer.variablesOf(set, 0, appearing, 0);
      Start start = new Start(guess, tracer.layout.indexOf(edge.fixed()), edge.inwards(), true);
      if (tracer.beginIfStable(start)) {
        return Optional.of(start);
      }
    }
    diagram.giveUp("a line could not be started", set);
    return Optional.empty();
  }
}
