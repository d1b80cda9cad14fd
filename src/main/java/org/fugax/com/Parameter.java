package org.fugax.com;

/**
 * How an argument travels. A result is [out, retval]; an "out" is [in, out] and may hold a value.
 */
enum Parameter {
  STRING('p'),
  INT('i'),
  LONG('i'),
  FLAG('i'),
  COUNT('i'),
  DOUBLE('d'),
  VARIANT('v'),
  OBJECT('p'),
  OBJECT_REFERENCE('p'),
  STREAM('p'),
  BYTES('p'),
  OUT_DOUBLE('p'),
  OUT_VARIANT('p'),
  OUT_STRING('p'),
  OUT_GUID('p'),
  OUT_SIZE('p'),
  OUT_BYTES('p'),
  OUT_COUNT('p'),
  STRING_RESULT('p'),
  DOUBLE_RESULT('p'),
  INT_RESULT('p'),
  BOOLEAN_RESULT('p'),
  VARIANT_RESULT('p'),
  OBJECT_RESULT('p');

  /** Its letter in native/com/signatures.h. */
  final char letter;

  Parameter(char letter) {
    this.letter = letter;
  }

  boolean isResult() {
    return compareTo(STRING_RESULT) >= 0;
  }
}
