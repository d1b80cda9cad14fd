package org.fugax.definition;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Package files with a numbered comment in every place where one may stand. */
public final class Comments {
  /** Its keys are in no usual order. */
  public static final String PACKAGE =
      """
      {"interactions": [{"lij": 0.010, "kij": {"Tmax": "200 C", "Tmin": 200, "a": 0.1, "c": 1},
                         "pair": ["ethane", "CO2"]}],
       "compounds": ["CO2",
         {"Pc": "48.722 bar", "alpha": {"parameters": [0.2, 0.9, 1.5], "function": "twu91"},
          "name": "ethane", "molarMass": 3.0070E-2}],
       "name": "a // b \\" /* c # d \\\\", "model": "pr"}""";

  private static final Pattern TOKEN =
      Pattern.compile("\"(\\\\.|[^\"\\\\])*\"|[\\w.+-]+|[\\[\\]{}:,]");

  private Comments() {}

  /** The style has %s for the comment's words. */
  public static String everywhere(String json, String style) {
    StringBuilder text = new StringBuilder();
    List<String> tokens = all(TOKEN, json);
    for (int i = 0; i <= tokens.size(); i++) {
      text.append(style.formatted("note" + i + " \"[{,"));
      text.append(i < tokens.size() ? tokens.get(i) : "");
    }
    return text.toString();
  }

  /** In their order. */
  public static List<String> in(String text) {
    return all(Pattern.compile("note\\d+"), text);
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}
