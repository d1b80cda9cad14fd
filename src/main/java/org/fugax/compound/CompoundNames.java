package org.fugax.compound;

import org.fugax.text.UserText;

/** What two spellings of one name have in common. src/data/names.py follows the same rule. */
final class CompoundNames {
  private CompoundNames() {}

  /**
   * Lower case, "sulf" for "sulph", plain digits for subscripts, and no spaces, underscores or
   * dashes, except one hyphen where they part two digits, as in a CAS number.
   */
  static String key(String name) {
    char[] letters = name.toCharArray();
    int length = 0;
    boolean parted = false;
    for (int i = 0; i < letters.length; i++) {
      char letter = plain(letters[i]);
      if (letter == ' ' || letter == '\t' || letter == '-' || letter == '_') {
        parted = true;
        continue;
      }
      if (parted && length > 0 && isDigit(letter) && isDigit(letters[length - 1])) {
        letters[length++] = '-';
      }
      parted = false;
      letters[length++] = letter;
    }
    return new String(letters, 0, length).replace("sulph", "sulf");
  }

  private static char plain(char letter) {
    if (letter < 0x80) {
      return letter >= 'A' && letter <= 'Z' ? (char) (letter - 'A' + 'a') : letter;
    }
    if (letter >= '₀' && letter <= '₉') {
      return (char) (letter - '₀' + '0');
    }
    boolean parts =
        UserText.isSpace(letter) || Character.getType(letter) == Character.DASH_PUNCTUATION;
    return parts ? ' ' : letter;
  }

  private static boolean isDigit(char letter) {
    return letter >= '0' && letter <= '9';
  }
}
