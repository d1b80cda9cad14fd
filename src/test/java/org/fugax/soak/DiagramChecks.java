package org.fugax.soak;

import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.fugax.PhaseDiagram;
import org.fugax.PropertyPackage;
import org.fugax.error.NoSolutionException;

/** Traces the diagrams that checks ask for, and has them judged. */
final class DiagramChecks {
  private final PropertyPackage pack;
  private final double[] z;
  private final ObjLongConsumer<PhaseDiagram> listener;

  /** The listener hears of each diagram and its nanoseconds. */
  DiagramChecks(Fluid fluid, ObjLongConsumer<PhaseDiagram> listener) {
    pack = fluid.pack();
    z = fluid.z();
    this.listener = listener;
  }

  List<Fault> run(Check check) {
    List<String> texts;
    try {
      texts = check.kind().equals("envelope") ? envelope(check) : binary(check);
    } catch (RuntimeException e) {
      boolean beyondModel =
          e instanceof NoSolutionException && String.valueOf(e.getMessage()).contains("model");
      texts = beyondModel ? List.of() : List.of("threw: " + Fault.describe(e));
    }
    return texts.stream().map(text -> fault(check, text)).toList();
  }

  private static Fault fault(Check check, String text) {
    String[] parts = text.split("(?<!incomplete)(: | at )", 2);
    return new Fault(check.kind() + " " + parts[0], parts[parts.length - 1], check);
  }

  private List<String> envelope(Check check) {
    return DiagramJudge.ofEnvelope(
        pack, z, timed(() -> pack.envelope(z, 1e4, 1e8, check.number("VF"))));
  }

  private List<String> binary(Check check) {
    String a = check.text("pair", 0);
    String b = check.text("pair", 1);
    boolean isothermal = check.kind().equals("Pxy");
    double fixed = check.number(isothermal ? "T" : "P");
    double[] t = isothermal ? new double[] {fixed, fixed} : check.numbers("range");
    double[] p = isothermal ? new double[] {1e2, 1e8} : new double[] {fixed, fixed};
    PhaseDiagram diagram =
        timed(() -> isothermal ? pack.pxy(a, b, fixed) : pack.txy(a, b, fixed, t[0]));
    return DiagramJudge.ofBinary(
        pack, pack.indexOf(a).orElseThrow(), pack.indexOf(b).orElseThrow(), diagram, t, p);
  }

  private PhaseDiagram timed(Supplier<PhaseDiagram> trace) {
    long start = System.nanoTime();
    PhaseDiagram diagram = trace.get();
    listener.accept(diagram, System.nanoTime() - start);
    return diagram;
  }
}
