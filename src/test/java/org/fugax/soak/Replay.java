package org.fugax.soak;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the pins of a FILE, and prints each one's faults. With a LINE it runs that one, and prints
 * its package file, its feed and its frozen form. It exits with 1 if there was a fault, and 2 for
 * bad input.
 */
public final class Replay {
  private Replay() {}

  public static void main(String[] arguments) {
    System.exit(run(System.out, System.err, arguments));
  }

  static int run(PrintStream out, PrintStream err, String... arguments) {
    List<Pin> pins;
    try {
      pins = chosen(arguments);
    } catch (IllegalArgumentException e) {
      err.println(e.getMessage());
      return 2;
    }
    int failed = 0;
    for (Pin pin : pins) {
      List<Fault> faults = pin.run();
      if (arguments.length == 2) {
        out.println(pin.fluid().describe());
        out.println(Pin.line(pin.about(), pin.fluid(), pin.checks()));
      }
      out.println(pin + (faults.isEmpty() ? ": no fault" : ":"));
      faults.forEach(fault -> out.println("  " + fault));
      failed += faults.isEmpty() ? 0 : 1;
    }
    out.println(failed + " of " + pins.size() + " pins show a fault");
    return failed == 0 ? 0 : 1;
  }

  private static List<Pin> chosen(String[] arguments) {
    if (arguments.length < 1 || arguments.length > 2) {
      throw new IllegalArgumentException("give a file of pins, and perhaps the number of a line");
    }
    List<Pin> pins =
        Pin.read(Path.of(arguments[0])).stream()
            .filter(pin -> arguments.length == 1 || pin.place().endsWith(":" + arguments[1]))
            .toList();
    if (pins.isEmpty()) {
      throw new IllegalArgumentException(arguments[0] + " has no pin on line " + arguments[1]);
    }
    return pins;
  }
}
