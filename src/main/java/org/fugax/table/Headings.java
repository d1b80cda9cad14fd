package org.fugax.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.fugax.PropertyPackage;
import org.fugax.table.Column.Amount;
import org.fugax.table.Column.Keyword;
import org.fugax.table.Column.Numeric;
import org.fugax.table.Column.Role;
import org.fugax.table.Column.Specified;
import org.fugax.text.Suggestions;
import org.fugax.text.UserText;

/** Tells what one heading means: "T", "Pressure (barg)", "T/K", "CH4 [mol%]". */
final class Headings {

  private static final int SHORTEST_COMPARED = 5;
  private static final String BEFORE_UNIT = " \n_/,[(";
  private static final Pattern SPACING = Pattern.compile("[\\s\\h_.-]");
  private static final Map<String, Role> RESERVED = reserved();

  /** A heading's role, and the rest of it, which should be a unit. */
  record Meaning(Role role, String unit) {}

  private final PropertyPackage fluid;
  private final Map<String, Role> ownNames = new HashMap<>();

  Headings(PropertyPackage fluid) {
    this.fluid = fluid;
    for (int i = 0; i < fluid.components().size(); i++) {
      ownNames.put(fluid.components().get(i).name().toLowerCase(Locale.ROOT), new Amount(i));
    }
  }

  private static Map<String, Role> reserved() {
    Map<String, Role> roles =
        new HashMap<>(Map.of("phase", Keyword.PHASE, "branch", Keyword.BRANCH));
    for (StateVariable variable : StateVariable.values()) {
      variable.names().forEach(name -> roles.put(key(name), new Specified(variable)));
    }
    return Map.copyOf(roles);
  }

  /** Empty for a heading that names neither a compound of the package nor a specification. */
  Optional<Meaning> meaning(String heading) {
    if (heading.isEmpty() || heading.length() > Column.LONGEST_HEADING) {
      return Optional.empty();
    }
    Optional<Meaning> meaning = role(heading).map(role -> new Meaning(role, ""));
    // From the right, since a compound's name may itself hold brackets, commas and spaces.
    for (int cut = heading.length() - 1; cut > 0 && meaning.isEmpty(); cut--) {
      if (BEFORE_UNIT.indexOf(heading.charAt(cut)) >= 0) {
        meaning = withUnit(UserText.trim(heading.substring(0, cut)), heading.substring(cut));
      }
    }
    return meaning;
  }

  /** What stands in brackets must be a unit; anything else counts only if it is one. */
  private Optional<Meaning> withUnit(String name, String rest) {
    if (!(role(name).orElse(null) instanceof Numeric role)) {
      return Optional.empty();
    }
    boolean bracketed = rest.matches("(?s)\\[.*\\]|\\(.*\\)");
    String unit = UserText.trim(rest.substring(1, rest.length() - (bracketed ? 1 : 0)));
    String symbol = unit.replaceFirst("^in ", "");
    return bracketed || role.dimension().find(symbol).isPresent()
        ? Optional.of(new Meaning(role, symbol))
        : Optional.empty();
  }

  /** A compound called "H" keeps its name, and the enthalpy is then written out. */
  private Optional<Role> role(String name) {
    Role role = ownNames.getOrDefault(name.toLowerCase(Locale.ROOT), RESERVED.get(key(name)));
    if (role != null) {
      return Optional.of(role);
    }
    OptionalInt index = fluid.indexOf(name);
    return index.isPresent() ? Optional.of(new Amount(index.getAsInt())) : Optional.empty();
  }

  /** The heading without a unit in brackets. */
  static String bare(String heading) {
    int bracket = Math.max(heading.lastIndexOf('['), heading.lastIndexOf(" ("));
    return bracket > 0 ? UserText.trim(heading.substring(0, bracket)) : heading;
  }

  /** The reserved heading that this one is a slip of the fingers from. */
  static Optional<String> misspeltReserved(String heading) {
    String key = key(bare(heading));
    int slips = key.length() > 2 * SHORTEST_COMPARED - 2 ? 2 : 1;
    return RESERVED.keySet().stream()
        .filter(name -> name.length() >= SHORTEST_COMPARED)
        .filter(name -> Suggestions.distance(key, name) <= slips)
        .sorted()
        .findFirst();
  }

  private static String key(String name) {
    return SPACING.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("").replace("vapour", "vapor");
  }
}
