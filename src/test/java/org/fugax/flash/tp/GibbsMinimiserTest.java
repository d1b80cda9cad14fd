package org.fugax.flash.tp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.fugax.definition.PackageFile;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.Root;
import org.fugax.flash.Defect;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.junit.jupiter.api.Test;

/** The phase split with a model that has no root at some compositions. */
class GibbsMinimiserTest {
  private static final HelmholtzModel MODEL =
      PackageFile.of("pr", List.of("methane", "propane", "n-decane")).eos();

  /** The mole fractions of methane at which a root was sought. */
  private final List<Double> sought = new ArrayList<>();

  private DoublePredicate hasNoRoot = methane -> false;

  private final Components components = new Components(Defect.NO_ROOT.in(MODEL, this::isInGap));
  private final Workspace workspace = new Workspace(components);
  private final GibbsMinimiser minimiser = new GibbsMinimiser(workspace, new SplitHessian(3));

  @Test
  void aStartWithoutARootFailsAtOnce() {
    PhaseSet split = unconvergedSplit();
    hasNoRoot = methane -> true;
    assertThat(minimiser.minimise(split)).isFalse();
    assertThat(sought).hasSize(1);
    split.count = 1;
    assertThat(minimiser.minimise(split)).isFalse();
  }

  @Test
  void aLineSearchStepsBackFromAnIterateWithoutARoot() {
    PhaseSet answer = unconvergedSplit();
    assertThat(minimiser.minimise(answer)).isTrue();
    List<Double> iterates =
        sought.stream()
            .skip(2)
            .filter(x -> Math.abs(x - answer.x[0][0]) > 1e-6 && Math.abs(x - answer.x[1][0]) > 1e-6)
            .toList();
    assertThat(iterates).hasSizeGreaterThan(2);
    for (double iterate : iterates) {
      PhaseSet split = unconvergedSplit();
      hasNoRoot = methane -> Math.abs(methane - iterate) < 1e-9;
      assertThat(minimiser.minimise(split)).isTrue();
      assertThat(sought).contains(iterate);
      assertThat(split.fraction[0]).isCloseTo(answer.fraction[0], within(1e-10));
    }
  }

  @Test
  void aSplitThatCannotLeaveItsStartFailsAndStaysThere() {
    PhaseSet split = unconvergedSplit();
    hasNoRoot =
        methane ->
            Math.abs(methane - sought.get(0)) > 1e-13 && Math.abs(methane - sought.get(1)) > 1e-13;
    assertThat(minimiser.minimise(split)).isFalse();
    assertThat(split.gibbs).isFinite();
    assertThat(split.x[0][0]).isCloseTo(sought.get(0), within(1e-13));
  }

  /** Wilson's liquid and pure decane lie in the gap, and the true liquid does not. */
  @Test
  void aTrialPhaseThatStartsWithoutARootStillFindsTheInstability() {
    PhaseSet gas = new PhaseSet(new Feed(components, new double[] {0.9, 0.09, 0.01}));
    gas.temperature = 300;
    gas.pressure = 1.2e7;
    assertThat(workspace.asOnePhase(gas, Root.STABLE)).isTrue();
    hasNoRoot = methane -> methane < 0.45;
    assertThat(new StabilityTest(workspace).isUnstable(gas)).isTrue();
    assertThat(sought).anyMatch(hasNoRoot::test);
  }

  /** The two phases at 300 K, as the start for 360 K. */
  private PhaseSet unconvergedSplit() {
    hasNoRoot = methane -> false;
    PhaseSet set = new PhaseSet(new Feed(components, new double[] {0.7, 0.2, 0.1}));
    set.temperature = 300;
    set.pressure = 1.2e7;
    StabilityTest stability = new StabilityTest(workspace);
    assertThat(workspace.asOnePhase(set, Root.STABLE)).isTrue();
    assertThat(stability.isUnstable(set)).isTrue();
    assertThat(minimiser.addPhase(set, stability.trial)).isTrue();
    set.temperature = 360;
    sought.clear();
    return set;
  }

  private boolean isInGap(Defect.State state) {
    sought.add(state.x());
    return hasNoRoot.test(state.x());
  }
}
