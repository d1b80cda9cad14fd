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
import org.fugax.flash.saturation.EnvelopeLine;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.jspecify.annotations.Nullable;

/**
 * Searches the edges of the window for a change between one phase and several at which no traced
 * line ends. Every piece of the boundary but a closed loop meets an edge.
 */
final class EdgeSearch {
  private enum Status {
    VAPOR,
    LIQUID,
    SPLIT,
    UNKNOWN,
    /** A line ends here, or the search has been here before. */
    EXPLAINED
  }

  /** One side of the window, with what is known at each ln of its free variable. */
  private record Edge(Axis fixed, double position, int inwards, NavigableMap<Double, Status> seen) {
    Edge(Axis fixed, double position, int inwards) {
      this(fixed, position, inwards, new TreeMap<>());
    }
  }

  /** How far to either side of a line's end the edge is examined, in ln T or ln P. */
  private static final double BESIDE = 1e-4;

  private static final double LN_T_SPACING = 0.3;
  private static final double LN_P_SPACING = 2.5;
  private static final int MAX_FINDS = 30;

  private final EnvelopeRun run;
  private final Feed feed;
  private final DiagramBuilder sketch;
  private final IncipientPhase intruder;
  private final PhaseSet set;
  private final List<Edge> edges = new ArrayList<>();
  private int finds;

  EdgeSearch(EnvelopeRun run, DiagramBuilder sketch) {
    this.run = run;
    this.sketch = sketch;
    feed = run.feed;
    intruder = run.walk.intruder;
    set = new PhaseSet(feed);
    for (Axis fixed : List.of(Axis.PRESSURE, Axis.TEMPERATURE)) {
      edges.add(new Edge(fixed, run.window.low(fixed), 1));
      edges.add(new Edge(fixed, run.window.high(fixed), -1));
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
      survey(edge);
      for (Double from = firstChange(edge); from != null; from = firstChange(edge)) {
        if (++finds > MAX_FINDS) {
          sketch.giveUp("there are too many lines", set);
          return Optional.empty();
        }
        Optional<Start> start = locate(edge, from);
        if (start.isPresent()) {
          return start;
        }
        survey(edge);
      }
    }
    return Optional.empty();
  }

  private void survey(Edge edge) {
    Axis free = edge.fixed().other();
    double low = Math.log(run.window.low(free));
    double high = Math.log(run.window.high(free));
    // Nothing but dense gases is found on the hot edge, and they split once at most.
    boolean hot = free == Axis.PRESSURE && edge.inwards() < 0;
    double spacing = free == Axis.TEMPERATURE ? LN_T_SPACING : LN_P_SPACING;
    int count = hot ? 1 : (int) Math.ceil((high - low) / spacing);
    List<Double> wanted = new ArrayList<>();
    for (int k = 0; k <= count; k++) {
      wanted.add(low + (high - low) * k / count);
    }
    edge.seen()
        .forEach(
            (place, status) -> {
              if (status == Status.EXPLAINED) {
                wanted.add(Math.max(place - BESIDE, low));
                wanted.add(Math.min(place + BESIDE, high));
              }
            });
    for (double place : wanted) {
      intruder.forget();
      edge.seen().computeIfAbsent(place, unseen -> examine(edge, place));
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
    boolean known = one.compareTo(Status.SPLIT) <= 0 && other.compareTo(Status.SPLIT) <= 0;
    boolean bottom = edge.fixed() == Axis.PRESSURE && edge.inwards() > 0;
    return known && one != other && (bottom || one == Status.SPLIT || other == Status.SPLIT);
  }

  private Status examine(Edge edge, double place) {
    edge.fixed().set(set, edge.position());
    edge.fixed().other().set(set, Math.exp(place));
    if (!run.workspace.asOnePhase(set, Root.STABLE)) {
      return Status.UNKNOWN;
    }
    if (intruder.isUnstable(set)) {
      return Status.SPLIT;
    }
    return set.packing[0] > feed.criticalPacking() ? Status.LIQUID : Status.VAPOR;
  }

  /** Halves the interval down to the change nearest to an end that has one phase. */
  private Optional<Start> locate(Edge edge, double from) {
    double to = Objects.requireNonNull(edge.seen().higherKey(from));
    boolean fromSplit = edge.seen().get(from) == Status.SPLIT;
    double first = fromSplit ? to : from;
    double single = first;
    double other = fromSplit ? from : to;
    Status status = Objects.requireNonNull(edge.seen().get(single));
    intruder.forget();
    examine(edge, other);
    for (int count = 0; Math.abs(single - other) > 1e-9; count++) {
      // The phase found next door may show that the test has overlooked one here.
      if (count < 5 && examine(edge, first) == Status.SPLIT) {
        edge.seen().put(first, Status.SPLIT);
        return Optional.empty();
      }
      double middle = 0.5 * (single + other);
      if (differ(edge, status, examine(edge, middle))) {
        other = middle;
      } else {
        single = middle;
      }
    }
    edge.seen().put(0.5 * (single + other), Status.EXPLAINED);
    PhaseSet incipient = new PhaseSet(feed);
    // A nearly pure fluid goes from one root to the other with no gap to speak of.
    incipient.copyFrom(examine(edge, other) == Status.SPLIT ? intruder.found : set);
    examine(edge, single);
    int held = run.line.indexOf(edge.fixed());
    Start start = new Start(variablesOf(set, 0, incipient, 0), held, edge.inwards(), true);
    if (run.begin(start) && run.walk.isStable(run.walk.set)) {
      return Optional.of(start);
    }
    sketch.giveUp("a line could not be started", set);
    return Optional.empty();
  }

  /** The variables of the line on which the whole feed is one phase and the other just appears. */
  double[] variablesOf(PhaseSet state, int whole, PhaseSet source, int incipient) {
    EnvelopeLine line = run.line;
    double[] variables = new double[line.variables.length];
    for (int i = 0; i < feed.size; i++) {
      variables[i] = source.lnPhi[incipient][i] - state.lnPhi[whole][i];
    }
    variables[line.lnVolumeRatio] = Math.log(state.volume[whole] / source.volume[incipient]);
    variables[line.lnVolume] = Math.log(source.volume[incipient]);
    variables[line.lnT] = Math.log(state.temperature);
    variables[line.lnP] = Math.log(state.pressure);
    variables[line.own] = 1;
    return variables;
  }
}
