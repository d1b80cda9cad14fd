package org.fugax.soak;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.catalog.Models;
import org.fugax.error.InvalidInputException;

/**
 * Draws the soak's fluids: hard ones, plant mixtures, impure gases, and anything at all from the
 * database.
 */
final class RandomFluids {
  private static final List<Fluid> HARD = Fluid.hard();
  private static final List<String> PLANT =
      List.of(
          ("hydrogen helium nitrogen oxygen argon CO CO2 H2S water water water ammonia methanol"
                  + " ethanol MEG methane methane ethane ethylene propane propylene iC4 nC4 nC5 nC6"
                  + " nC7 nC8 nC10 nC12 nC16 nC20 benzene toluene cyclohexane acetone R134a R32")
              .split(" "));

  /** From this seed on, every fluid is an impure gas. */
  static final int IMPURE_GASES = 10_000_000;

  private static final String[] BULK =
      "CO2 CO2 CO2 methane methane ethylene ethane nitrogen propane propylene R134a H2S ammonia"
          .split(" ");
  private static final String[] IMPURITIES =
      "hydrogen hydrogen helium nitrogen oxygen argon CO methane ethane propane CO2 H2S nC4 nC6"
          .split(" ");
  private static final String[] TRACES =
      "water water water MEG methanol nC10 nC16 benzene".split(" ");

  private static final String[] COMMON_MODELS =
      "tc-pr tc-pr tc-pr pr srk patel-teja hkm1 pr78 tc-optim".split(" ");

  private RandomFluids() {}

  static Fluid draw(long seed, SplittableRandom random) {
    return seed < IMPURE_GASES ? draw(random) : untilAccepted(() -> impureGas(random));
  }

  static Fluid draw(SplittableRandom random) {
    return untilAccepted(
        () -> {
          String model = Models.all().get(random.nextInt(Models.all().size())).id();
          Fluid fluid = random.nextInt(5) == 0 ? hard(random, model) : mixture(random, model);
          return random.nextInt(6) == 0 ? fluid.withMaxPhases(2) : fluid;
        });
  }

  private static Fluid untilAccepted(Supplier<Fluid> draw) {
    while (true) {
      try {
        return draw.get();
      } catch (InvalidInputException refusedByModel) {
        // A model may refuse a compound outside its range; draw another.
      }
    }
  }

  /** One gas with some others, and traces that condense long before it does. */
  private static Fluid impureGas(SplittableRandom random) {
    Map<String, Double> amounts = new LinkedHashMap<>();
    String bulk = pick(random, BULK);
    amounts.put(bulk, 1.0);
    for (int left = random.nextInt(1, 5); left > 0; left--) {
      amounts.putIfAbsent(pick(random, IMPURITIES), Math.pow(10, random.nextDouble(-3, -0.4)));
    }
    for (int left = random.nextInt(1, 3); left > 0; left--) {
      amounts.putIfAbsent(pick(random, TRACES), Math.pow(10, random.nextDouble(-6, -2.5)));
    }
    ObjectNode json = Fluid.MAPPER.createObjectNode();
    json.put("formatVersion", 2).put("name", "Impure").put("model", pick(random, COMMON_MODELS));
    amounts.keySet().forEach(json.putArray("compounds")::add);
    double tc = CompoundDatabase.require(bulk).tc();
    return Fluid.of(
        json,
        amounts.values().stream().mapToDouble(Double::doubleValue).toArray(),
        new double[] {0.6 * tc, 1.3 * tc},
        new double[] {1e5, 2e7});
  }

  private static String pick(SplittableRandom random, String[] names) {
    return names[random.nextInt(names.length)];
  }

  private static Fluid hard(SplittableRandom random, String model) {
    Fluid fluid = HARD.get(random.nextInt(HARD.size()));
    fluid = random.nextBoolean() ? fluid : fluid.withModel(model);
    double spread = random.nextInt(3);
    return fluid.withFeed(
        Arrays.stream(fluid.z())
            .map(x -> x * Math.exp(spread * random.nextDouble(-1, 1)))
            .toArray());
  }

  private static Fluid mixture(SplittableRandom random, String model) {
    boolean plant = random.nextBoolean();
    int n = (int) Math.exp(random.nextDouble(0.4, Math.log(plant ? 20 : 31)));
    Set<Compound> chosen = new LinkedHashSet<>();
    List<Compound> all = CompoundDatabase.all();
    while (chosen.size() < n) {
      chosen.add(
          plant
              ? CompoundDatabase.require(PLANT.get(random.nextInt(PLANT.size())))
              : all.get(random.nextInt(all.size())));
    }
    List<Compound> compounds = new ArrayList<>(chosen);
    ObjectNode json = Fluid.MAPPER.createObjectNode();
    json.put("formatVersion", 1).put("name", "Random").put("model", model);
    json.put("defaultKij", "none");
    ArrayNode names = json.putArray("compounds");
    compounds.forEach(compound -> names.add(compound.name()));
    addInteractions(random, compounds, json.putArray("interactions"));
    double[] t = {
      Math.max(20, 0.4 * compounds.stream().mapToDouble(Compound::tc).min().orElseThrow()),
      Math.max(30, 1.1 * compounds.stream().mapToDouble(Compound::tc).max().orElseThrow())
    };
    return Fluid.of(json, feed(random, n), t, new double[] {1e4, 3e7});
  }

  /** None; or typical of water, CO2, H2S and nitrogen; or arbitrary, which makes azeotropes. */
  private static void addInteractions(
      SplittableRandom random, List<Compound> compounds, ArrayNode pairs) {
    int style = random.nextInt(4);
    for (int i = 0; i < compounds.size() && style > 0; i++) {
      for (int j = 0; j < i; j++) {
        double kij =
            style == 1
                ? random.nextDouble(-0.08, 0.15)
                : Math.abs(oddness(compounds.get(i)) - oddness(compounds.get(j)));
        if (kij != 0) {
          ObjectNode pair = pairs.addObject().put("kij", Math.rint(kij * 1e3) / 1e3);
          pair.putArray("pair").add(compounds.get(i).name()).add(compounds.get(j).name());
        }
      }
    }
  }

  private static double oddness(Compound compound) {
    return switch (compound.name()) {
      case "water" -> 0.48;
      case "carbon dioxide" -> 0.12;
      case "hydrogen sulfide", "nitrogen" -> 0.08;
      default -> 0;
    };
  }

  /** Even, uneven, nearly pure, or with traces and zeros. */
  private static double[] feed(SplittableRandom random, int n) {
    int style = random.nextInt(8);
    double[] z = new double[n];
    for (int i = 0; i < n; i++) {
      z[i] =
          switch (i == 0 ? 0 : style) {
            case 4, 5 -> Math.pow(10, random.nextDouble(-4, 0.5));
            case 6 -> Math.pow(10, random.nextDouble(-9, -4));
            case 7 -> new double[] {0, 1e-30, 1e-12, 0.3, 1}[random.nextInt(5)];
            default -> random.nextDouble(0.02, 1);
          };
    }
    return z;
  }
}
