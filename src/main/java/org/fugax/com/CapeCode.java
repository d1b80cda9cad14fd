package org.fugax.com;

/** The values of the standard's enumerations. */
final class CapeCode {
  static final int CAPE_UNKNOWNPHASESTATUS = 0;
  static final int CAPE_ATEQUILIBRIUM = 1;
  static final int CAPE_REAL = 0;
  static final int CAPE_OPTION = 2;
  static final int CAPE_INPUT = 0;
  static final int CAPE_OUTPUT = 1;
  static final int CAPE_NOT_VALIDATED = 0;
  static final int CAPE_INVALID = 1;
  static final int CAPE_VALID = 2;
  static final int CAPE_MATERIAL = 0;
  static final int CAPE_INLET = 0;
  static final int CAPE_OUTLET = 1;

  private CapeCode() {}
}
