package org.fugax.capeopen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugax.capeopen.ProcessStream.Given;
import org.fugax.capeopen.UnitParameter.Measure;
import org.fugax.text.UserText;

/**
 * The unit operation: it mixes its feeds, flashes them with the flowsheet's thermodynamics, and
 * parts the phases. Flowsheets store the names of its ports, parameters and options.
 */
public final class FlashSeparator extends CapeObject {
  public static final String REPORT = "Summary";

  private static final int FEEDS = 4;
  private static final String DROP = "Pressure drop";
  private static final String OUTLET = "Outlet pressure";
  private static final String DUTY = "Duty";
  private static final String TEMPERATURE = "Temperature";
  private static final String VAPOR_FRACTION = "Vapor fraction";
  private static final String SAVED_REPORT = "report";
  private static final String SAVED_PARAMETER = "parameter:";
  private static final String NOT_CALCULATED = "There is no result. Calculate the unit first.";
  private static final double NONE = Double.NaN;

  public enum Status {
    NOT_VALIDATED,
    INVALID,
    VALID
  }

  private final List<UnitPort> ports = new ArrayList<>();
  private final List<UnitParameter> parameters = new ArrayList<>();
  private final UnitParameter pressureMode =
      option("Pressure specification", "Which parameter sets the pressure", DROP, OUTLET);
  private final UnitParameter drop =
      real(DROP, "Below the lowest pressure of a feed", Measure.PRESSURE_DROP, 0);
  private final UnitParameter outlet = real(OUTLET, "Of the products", Measure.PRESSURE, 101325);
  private final UnitParameter thermalMode =
      option(
          "Thermal specification",
          "Which parameter goes with the pressure",
          DUTY,
          TEMPERATURE,
          VAPOR_FRACTION);
  private final UnitParameter duty = real(DUTY, "Heat that is added", Measure.POWER, 0);
  private final UnitParameter temperature =
      real(TEMPERATURE, "Of the products", Measure.TEMPERATURE, 298.15);
  private final UnitParameter vaporFraction =
      real(VAPOR_FRACTION, "By moles", Measure.FRACTION, 0.5);
  private final List<UnitParameter> results =
      List.of(
          real("Calculated pressure", "Of the products", Measure.PRESSURE, NONE),
          real("Calculated temperature", "Of the products", Measure.TEMPERATURE, NONE),
          real("Calculated duty", "Heat that is added", Measure.POWER, NONE),
          real("Calculated vapor fraction", "By moles", Measure.FRACTION, NONE));
  private final UnitPort vapor = new UnitPort(this, "Vapor", "The vapor", false);
  private final UnitPort liquid =
      new UnitPort(
          this,
          "Liquid",
          "The lightest liquid, unless it is an aqueous phase; all liquids if Liquid2 is not connected",
          false);
  private final UnitPort liquid2 =
      new UnitPort(
          this, "Liquid2", "Any denser liquid, or the package's aqueous phase; optional", false);
  private volatile Status status = Status.NOT_VALIDATED;
  private volatile String report = NOT_CALCULATED;

  public FlashSeparator() {
    super("flash separator");
    for (int k = 1; k <= FEEDS; k++) {
      ports.add(new UnitPort(this, "Feed " + k, "A feed; at least one is needed", true));
    }
    ports.addAll(List.of(vapor, liquid, liquid2));
  }

  private UnitParameter real(String name, String description, Measure measure, double initial) {
    parameters.add(new UnitParameter(this, name, description, measure, initial));
    return parameters.get(parameters.size() - 1);
  }

  private UnitParameter option(String name, String description, String... options) {
    parameters.add(new UnitParameter(this, name, description, List.of(options)));
    return parameters.get(parameters.size() - 1);
  }

  @Override
  String defaultName() {
    return "Fugax flash separator";
  }

  @Override
  String defaultDescription() {
    return "Mixes its feeds, flashes them, and parts a vapor from one or two liquids";
  }

  public List<UnitPort> ports() {
    return List.copyOf(ports);
  }

  public List<UnitParameter> parameters() {
    return List.copyOf(parameters);
  }

  public Status status() {
    return status;
  }

  public String report() {
    return report;
  }

  void invalidate() {
    status = Status.NOT_VALIDATED;
  }

  void inputChanged() {
    invalidate();
    forgetResults();
  }

  private void forgetResults() {
    results.forEach(result -> result.assign(NONE));
    report = NOT_CALCULATED;
    changed();
  }

  /** What keeps the unit from being calculated, if anything does. */
  public Optional<String> validate() {
    return getInTurn(
        () -> {
          Optional<String> problem;
          try {
            problem = problem();
          } catch (CapeException refused) {
            problem = Optional.of(refused.getMessage());
          }
          status = problem.isPresent() ? Status.INVALID : Status.VALID;
          return problem;
        });
  }

  private Optional<String> problem() {
    List<UnitPort> connected = ports.stream().filter(port -> port.stream().isPresent()).toList();
    if (connected.stream().noneMatch(UnitPort::isInlet)) {
      return Optional.of("No feed is connected. Connect a stream to Feed 1.");
    }
    for (UnitPort port : List.of(vapor, liquid)) {
      if (!connected.contains(port)) {
        return Optional.of(
            "The port " + port.name() + " is not connected. Connect a stream to it.");
      }
    }
    List<String> compounds = connected.get(0).stream().orElseThrow().compoundIds();
    for (int k = 0; k < connected.size(); k++) {
      UnitPort port = connected.get(k);
      ProcessStream stream = port.stream().orElseThrow();
      for (UnitPort earlier : connected.subList(0, k)) {
        if (stream.isSameAs(earlier.stream().orElseThrow())) {
          return Optional.of(
              earlier.name() + " and " + port.name() + " have the same stream. Give each its own.");
        }
      }
      List<String> own = stream.compoundIds();
      if (!String.join("\n", own).equalsIgnoreCase(String.join("\n", compounds))) {
        return Optional.of(
            port.name()
                + " has the compounds "
                + UserText.quote(String.join(", ", own))
                + ", but "
                + connected.get(0).name()
                + " has "
                + UserText.quote(String.join(", ", compounds))
                + ". Give all streams the same compounds, in the same order.");
      }
    }
    return compounds.isEmpty()
        ? Optional.of("The streams have no compounds. Choose some in the simulator.")
        : Optional.empty();
  }

  /** It validates first, since hosts skip that. A failure leaves no earlier result standing. */
  public void calculate() {
    inTurn(() -> HostFaults.excusing(this::separate));
  }

  private void separate() {
    forgetResults();
    Optional<String> problem = validate();
    if (problem.isPresent()) {
      throw CapeError.FAILED_INITIALISATION.because(problem.get());
    }
    Separation separation =
        new Separation(
            ports.stream().filter(port -> port.isInlet() && port.stream().isPresent()).toList());
    double lowest = separation.feedPressure();
    double pressure = pressureMode.value().equals(DROP) ? lowest - drop.number() : outlet.number();
    if (!(pressure > 0)) {
      throw CapeError.SOLVING.because(
          "The pressure drop is not less than the feed's pressure, "
              + Measure.PRESSURE.show(lowest)
              + ". Lower it.");
    }
    Separation.Outcome outcome =
        switch (thermalMode.value().toString()) {
          case TEMPERATURE -> separation.flash(pressure, Given.TEMPERATURE, temperature.number());
          case VAPOR_FRACTION ->
              separation.flash(pressure, Given.VAPOR_FRACTION, vaporFraction.number());
          default ->
              separation.flash(pressure, Given.ENTHALPY, separation.enthalpyAfter(duty.number()));
        };
    List<Separation.Flow> products = separation.deliver(outcome, vapor, liquid, liquid2);
    double heat = thermalMode.value().equals(DUTY) ? duty.number() : separation.duty(outcome);
    List<Double> values = List.of(pressure, outcome.temperature(), heat, outcome.vaporFraction());
    for (int k = 0; k < values.size(); k++) {
      results.get(k).assign(values.get(k));
    }
    List<String> warnings =
        pressure > lowest
            ? List.of("The outlet pressure is above that of a feed, which a separator cannot do.")
            : List.of();
    diagnostics().warn(warnings);
    report = SeparatorReport.of(results, separation, products, heat, warnings);
  }

  @Override
  void store(Map<String, String> fields) {
    parameters.forEach(each -> fields.put(SAVED_PARAMETER + each.name(), each.value().toString()));
    fields.put(SAVED_REPORT, report);
  }

  @Override
  void restore(SavedState saved) {
    List<Object> values =
        parameters.stream()
            .map(each -> each.parse(saved.require(SAVED_PARAMETER + each.name())))
            .toList();
    report = saved.require(SAVED_REPORT);
    for (int k = 0; k < values.size(); k++) {
      parameters.get(k).assign(values.get(k));
    }
    invalidate();
  }

  @Override
  public void terminate() {
    ports.forEach(port -> port.connect(null));
  }
}
