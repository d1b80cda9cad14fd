package org.fugax.math;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearSolverTest {
  @ParameterizedTest
  @CsvSource({"5, true", "4, false", "NaN, false", "Infinity, false"})
  void aMatrixThatIsSingularOrNotFiniteIsNotFactored(double corner, boolean factored) {
    LinearSolver solver = new LinearSolver(2);
    System.arraycopy(new double[] {1, 2}, 0, solver.row(0), 0, 2);
    System.arraycopy(new double[] {2, corner}, 0, solver.row(1), 0, 2);
    assertThat(solver.factor()).isEqualTo(factored);
  }

  @ParameterizedTest
  @CsvSource({"1, true", "NaN, false"})
  void aDampedStepNeedsAFiniteMatrix(double entry, boolean solved) {
    LinearSolver solver = new LinearSolver(1);
    solver.row(0)[0] = entry;
    assertThat(solver.solveDamped(new double[] {1}, 1e-3)).isEqualTo(solved);
  }
}
