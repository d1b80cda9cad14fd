package org.fugax.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitSystemTest {
  /** From the seven-digit factors of NIST SP 811, appendix B. */
  @ParameterizedTest
  @CsvSource({
    "FIELD, K, F, 373.15, 212",
    "FIELD, Pa, psia, 6.894757e3, 1",
    "FIELD, J/mol, Btu/lbmol, 2.326, 1",
    "FIELD, J/(mol K), Btu/(lbmol R), 4.1868, 1",
    "FIELD, m3/mol, ft3/lbmol, 6.242796e-5, 1",
    "FIELD, kg/mol, lb/lbmol, 0.016, 16",
    "FIELD, kg/m3, lb/ft3, 16.01846, 1",
    "FIELD, m/s, ft/s, 0.3048, 1",
    "FIELD, K/Pa, F/psi, 1e-3, 12.410563",
    "FIELD, Pa s, cP, 1e-3, 1",
    "FIELD, W/(m K), Btu/(h ft F), 1.730735, 1",
    "FIELD, N/m, dyn/cm, 1e-3, 1",
    "METRIC, K, C, 373.15, 100",
    "METRIC, J/mol, kJ/kmol, 5, 5",
    "METRIC, m3/mol, m3/kmol, 0.0224, 22.4",
    "SI, Pa, kPa, 101325, 101.325",
    "SI, mol/mol, mol/mol, 0.5, 0.5"
  })
  void aValueIsShownInItsSystemsUnit(
      UnitSystem system, String coherent, String symbol, double si, double shown) {
    Unit unit = system.unitFor(coherent);
    assertThat(unit.symbol()).isEqualTo(symbol);
    assertThat(unit.fromSi(si)).isCloseTo(shown, withinPercentage(5e-5));
  }
}
