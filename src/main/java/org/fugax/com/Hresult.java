package org.fugax.com;

/** COM's own result codes. Those of CAPE-OPEN are in {@link org.fugax.capeopen.CapeError}. */
final class Hresult {
  static final int S_OK = 0x00000000;
  static final int S_FALSE = 0x00000001;
  static final int E_NOINTERFACE = 0x80004002;
  static final int E_POINTER = 0x80004003;
  static final int E_UNEXPECTED = 0x8000FFFF;
  static final int E_INVALIDARG = 0x80070057;
  static final int DISP_E_MEMBERNOTFOUND = 0x80020003;
  static final int DISP_E_TYPEMISMATCH = 0x80020005;
  static final int DISP_E_UNKNOWNNAME = 0x80020006;
  static final int DISP_E_NONAMEDARGS = 0x80020007;
  static final int DISP_E_EXCEPTION = 0x80020009;
  static final int DISP_E_BADINDEX = 0x8002000B;
  static final int DISP_E_BADPARAMCOUNT = 0x8002000E;

  private Hresult() {}
}
