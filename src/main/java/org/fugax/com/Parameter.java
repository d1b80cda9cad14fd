package org.fugax.com;

/**
 * How an argument travels. A result is [out, retval]; an "out" is [in, out] and may hold a value.
 */
enum Parameter {
  STRING('s'),
  INT('i'),
  LONG('i'),
  FLAG('i'),
  COUNT('i'),
  DOUBLE('d'),
  VARIANT('v'),
  OBJECT('o'),
  OBJECT_REFERENCE('r'),
  STREAM('o'),
  BYTES('b'),
  IID('g'),
  OUT_DOUBLE('8'),
  OUT_VARIANT('V'),
  OUT_STRING('S'),
  OUT_GUID('G'),
  OUT_SIZE('8'),
  OUT_BYTES('B'),
  OUT_COUNT('4'),
  STRING_RESULT('T'),
  DOUBLE_RESULT('8'),
  INT_RESULT('4'),
  BOOLEAN_RESULT('2'),
  VARIANT_RESULT('R'),
  OBJECT_RESULT('O');

  /** Its letter in native/com/signatures.h. */
  final char letter;

  Parameter(char letter) {
    this.letter = letter;
  }

  boolean isResult() {
    return compareTo(STRING_RESULT) >= 0;
  }
}
