package example;

import java.util.List;
import java.util.Locale;
import org.fugax.FlashResult;
import org.fugax.PropertyPackage;

/** Lets a rich gas down through a valve, and prints how far it cools and how much is vapor. */
public final class Letdown {
  private static final double BAR = 1e5;

  private Letdown() {}

  public static void main(String[] args) {
    PropertyPackage gas = PropertyPackage.of("tc-pr", List.of("methane", "ethane", "n-decane"));
    double[] moles = {0.8, 0.1, 0.1};

    FlashResult inlet = gas.flashTP(298.15, 50 * BAR, moles);
    System.out.println("Vapor fraction at the inlet: " + inlet.vaporFraction());
    for (int bar = 40; bar >= 10; bar -= 10) {
      FlashResult outlet = gas.flashPH(bar * BAR, inlet.enthalpy(), moles);
      System.out.printf(
          Locale.ROOT,
          "%d bar: %.2f K, vapor fraction %.4f%n",
          bar,
          outlet.temperature(),
          outlet.vaporFraction());
    }
  }
}
