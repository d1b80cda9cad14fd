package org.fugax.capi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fugax.capi.Status.guarded;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fugax.definition.PackageDefinition;
import org.fugax.definition.PackageFile;
import org.fugax.eos.Root;
import org.fugax.error.FugaxException;
import org.fugax.error.InvalidInputException;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.flash.AllCores;
import org.fugax.flash.Equilibrium;
import org.fugax.flash.Sensitivity;
import org.fugax.phase.PhaseState;
import org.fugax.phase.Property;
import org.fugax.phase.TwoPhaseProperty;
import org.fugax.text.UserText;
import org.jspecify.annotations.Nullable;

/**
 * What native/capi/call.c calls, by name. Each method takes a package, numbers and UTF-8, of which
 * those that it does not use are null. One that fails tells why, and returns null.
 */
final class Entry {
  private Entry() {}

  /** Numbers: 1 if the text is a path, and 0 if it is the package itself. */
  static @Nullable Object open(OpenPackage none, double[] in, byte[] text) {
    return guarded(
        () -> {
          PackageDefinition definition =
              in[0] == 1
                  ? PackageFile.read(path(decode(text)))
                  : PackageFile.parse(decode(text), "package text");
          Status.warn(definition.warnings());
          return new OpenPackage(definition);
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
          return open.compounds.get(compound).name().getBytes(UTF_8);
        });
  }

  /** Numbers: the phase, T, P, one that is not used, and the amounts. */
  static @Nullable Object property(OpenPackage open, double[] in, byte[] text) {
    return guarded(
        () -> {
          Root root = OpenPackage.root((int) in[0]);
          PhaseState state = open.phase(root, in[1], in[2], open.fractions(in, 4));
          return Property.evaluate(new String(text, UTF_8), state, root);
        });
  }

  /** The same numbers, the fourth being the other phase, and then that phase's amounts. */
  static @Nullable Object twoPhase(OpenPackage open, double[] in, byte[] text) {
    return guarded(
        () -> {
          double[] x = open.fractions(in, 4);
          double[] otherX = open.fractions(in, 4 + open.size);
          return TwoPhaseProperty.require(new String(text, UTF_8))
              .evaluate(
                  open.phase(OpenPackage.root((int) in[0]), in[1], in[2], x),
                  open.phase(OpenPackage.root((int) in[3]), in[1], in[2], otherX));
        });
  }

  /**
   * The numbers of {@link #property}, the fourth with a bit for each of the four outputs that is
   * wanted.
   */
  static @Nullable Object lnPhi(OpenPackage open, double[] in, byte[] text) {
    return guarded(
        () -> {
          Root root = OpenPackage.root((int) in[0]);
          PhaseState state = open.phase(root, in[1], in[2], open.fractions(in, 4));
          int wanted = (int) in[3];
          int n = open.size;
          double[] out = new double[n * (Integer.bitCount(wanted & 7) + (wanted >> 3) * n)];
          int at = 0;
          for (int i = 0; i < n && (wanted & 1) != 0; i++) {
            out[at++] = state.lnPhi(i);
          }
          for (int i = 0; i < n && (wanted & 2) != 0; i++) {
            out[at++] = state.lnPhiByTemperature(i);
          }
          for (int i = 0; i < n && (wanted & 4) != 0; i++) {
            out[at++] = state.lnPhiByPressure(i);
          }
          for (int j = 0; at < out.length; j++) {
            for (int i = 0; i < n; i++) {
              out[at++] = state.lnPhiByMoles(i, j);
            }
          }
          for (double value : out) {
            if (!Double.isFinite(value)) {
              throw new PropertyUnavailableException(
                  "ln phi has no finite derivatives at this state, where the phase turns unstable");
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
          Sensitivity sensitivity = new Sensitivity(flashOne(lot, out), lot.first, lot.second);
          for (int cause = 0; cause < sensitivity.causes(); cause++) {
            int at = (1 + cause) * size;
            try {
              StateArray.write(sensitivity.by(cause), out, at, Status::warn);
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

  private static Equilibrium flashOne(Lot lot, double[] out) {
    Equilibrium found = lot.flash(0);
    StateArray.write(found, lot.wantsEnergies(), out, 0);
    if (lot.wantsWarnings()) {
      Status.warn(found.allWarnings());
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
            Equilibrium found = lot.flash(i);
            StateArray.write(found, lot.wantsEnergies(), out, i * size);
            if (lot.wantsWarnings()) {
              lines[i] = found.allWarnings().toArray(String[]::new);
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
