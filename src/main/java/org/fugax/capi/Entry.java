package org.fugax.capi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fugax.capi.Status.guarded;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fugax.FlashDerivative;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.fugax.error.FugaxException;
import org.fugax.error.InvalidInputException;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.math.AllCores;
import org.fugax.text.UserText;
import org.jspecify.annotations.Nullable;

/**
 * What native/capi/call.c calls, by name. Each method takes a package, numbers and UTF-8, of which
 * those that it does not use are null. One that fails tells why, and returns null.
 */
final class Entry {
  /** The outputs of fugax_ln_phi. */
  private static final List<String> LN_PHI =
      List.of(
          "logFugacityCoefficient",
          "logFugacityCoefficient.Dtemperature",
          "logFugacityCoefficient.Dpressure",
          "logFugacityCoefficient.Dmoles");

  private Entry() {}

  /** Numbers: 1 if the text is a path, and 0 if it is the package itself. */
  static @Nullable Object open(OpenPackage none, double[] in, byte[] text) {
    return guarded(
        () -> {
          PropertyPackage thermo =
              in[0] == 1
                  ? PropertyPackage.load(path(decode(text)))
                  : PropertyPackage.parse(decode(text));
          Status.warn(thermo.warnings());
          return new OpenPackage(thermo);
        });
  }

  static Object count(OpenPackage open, double[] in, byte[] text) {
    return new double[] {open.size};
  }

  /** Numbers: the compound. Gives UTF-8. */
  static @Nullable Object name(OpenPackage open, double[] in, byte[] text) {
    return guarded(
        () -> {
          int compound = (int) in[0];
          if (compound < 0 || compound >= open.size) {
            throw new InvalidInputException(
                "there is no compound %s; give 0 to %s".formatted(compound, open.size - 1));
          }
          return open.thermo.components().get(compound).name().getBytes(UTF_8);
        });
  }

  /** Numbers: the phase, T, P, one that is not used, and the amounts. */
  static @Nullable Object property(OpenPackage open, double[] in, byte[] text) {
    return guarded(() -> open.phase(in, 0, 4).property(new String(text, UTF_8)));
  }

  /** The same numbers, the fourth being the other phase, and then that phase's amounts. */
  static @Nullable Object twoPhase(OpenPackage open, double[] in, byte[] text) {
    return guarded(
        () ->
            open.phase(in, 0, 4)
                .property(new String(text, UTF_8), open.phase(in, 3, 4 + open.size)));
  }

  /**
   * The numbers of {@link #property}, the fourth with a bit for each of the four outputs that is
   * wanted.
   */
  static @Nullable Object lnPhi(OpenPackage open, double[] in, byte[] text) {
    return guarded(
        () -> {
          Phase phase = open.phase(in, 0, 4);
          int wanted = (int) in[3];
          int n = open.size;
          double[] out = new double[n * (Integer.bitCount(wanted & 7) + (wanted >> 3) * n)];
          int at = 0;
          for (int bit = 0; bit < LN_PHI.size(); bit++) {
            if ((wanted & (1 << bit)) != 0) {
              double[] values = lnPhi(phase, LN_PHI.get(bit));
              System.arraycopy(values, 0, out, at, values.length);
              at += values.length;
            }
          }
          return out;
        });
  }

  /** Numbers: a {@link Lot} of one. Gives a state. */
  static @Nullable Object flash(OpenPackage open, double[] in, byte[] text) {
    return guarded(
        () -> {
          double[] out = new double[StateArray.size(open.size)];
          flashOne(new Lot(open, in), out);
          return out;
        });
  }

  /** The same, with the rows of derivatives after the state. */
  static @Nullable Object derivatives(OpenPackage open, double[] in, byte[] text) {
    return guarded(
        () -> {
          Lot lot = new Lot(open, in);
          int size = StateArray.size(open.size);
          double[] out = new double[(3 + open.size) * size];
          List<FlashDerivative> by = flashOne(lot, out).derivatives(lot.first, lot.second);
          for (int cause = 0; cause < by.size(); cause++) {
            int at = (1 + cause) * size;
            try {
              StateArray.write(by.get(cause), out, at, Status::warn);
            } catch (PropertyUnavailableException none) {
              if (cause < 2) {
                throw none;
              }
              Arrays.fill(out, at, at + size, Double.NaN);
              Status.warn(none);
            }
          }
          return out;
        });
  }

  /** Numbers: a {@link Lot}. Gives its states, and then their statuses. */
  static @Nullable Object many(OpenPackage open, double[] in, byte[] text) {
    return guarded(() -> flashMany(new Lot(open, in), StateArray.size(open.size)));
  }

  private static double[] lnPhi(Phase phase, String name) {
    try {
      return phase.property(name);
    } catch (PropertyUnavailableException notFinite) {
      throw new PropertyUnavailableException(
          "ln phi has no finite derivatives at this state, where the phase turns unstable");
    }
  }

  private static FlashResult flashOne(Lot lot, double[] out) {
    FlashResult found = lot.flash(0, out, 0);
    if (lot.wantsWarnings()) {
      Status.warn(found.warnings());
    }
    return found;
  }

  private static double[] flashMany(Lot lot, int size) {
    int statuses = lot.count * size;
    double[] out = new double[statuses + lot.count];
    String[][] lines = new String[lot.count][];
    AllCores.run(
        lot.count,
        i -> {
          try {
            FlashResult found = lot.flash(i, out, i * size);
            if (lot.wantsWarnings()) {
              lines[i] = found.warnings().toArray(String[]::new);
            }
          } catch (FugaxException failure) {
            Arrays.fill(out, i * size, (i + 1) * size, Double.NaN);
            out[statuses + i] = Status.of(failure);
            lines[i] = new String[] {failure.getMessage()};
          }
        });
    for (int i = 0; i < lot.count; i++) {
      if (lines[i] != null) {
        Status.say((int) out[statuses + i], "state " + (lot.start + i) + ": ", List.of(lines[i]));
        if (out[statuses + i] != Status.OK) {
          break;
        }
      }
    }
    return out;
  }

  private static String decode(byte[] text) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(text)).toString();
    } catch (CharacterCodingException notUtf8) {
      throw new InvalidInputException("the text is not UTF-8; convert it");
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException unusable) {
      throw new InvalidInputException(
          "%s is not a path that Java can open here; use a UTF-8 locale, or fugax_open_text"
              .formatted(UserText.quote(name)));
    }
  }
}
