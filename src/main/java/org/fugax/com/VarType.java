package org.fugax.com;

/** The type tags of a VARIANT. */
final class VarType {
  static final int VT_EMPTY = 0;
  static final int VT_NULL = 1;
  static final int VT_I2 = 2;
  static final int VT_I4 = 3;
  static final int VT_R4 = 4;
  static final int VT_R8 = 5;
  static final int VT_BSTR = 8;
  static final int VT_DISPATCH = 9;
  static final int VT_ERROR = 10;
  static final int VT_BOOL = 11;
  static final int VT_VARIANT = 12;
  static final int VT_UNKNOWN = 13;
  static final int VT_UI1 = 17;
  static final int VT_UI2 = 18;
  static final int VT_UI4 = 19;
  static final int VT_I8 = 20;
  static final int VT_INT = 22;
  static final int VT_UINT = 23;
  static final int VT_ARRAY = 8192;
  static final int VT_BYREF = 16384;

  private VarType() {}
}
