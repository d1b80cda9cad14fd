#include "orphan.h"

#include <string.h>

#include "../../com/error_info.h"
#include "child.h"

#define CAPE_UNKNOWN_ERROR ((HRESULT)0x80040501)

static const IID ERROR_ROOT = {
    0x678C0B10, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
static const IID ERROR_USER = {
    0x678C0B11, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
enum { FIRST_OWN_SLOT = 7, CODE_SLOT = 7, DESCRIPTION_SLOT, SCOPE_SLOT };

static const wchar_t ENDED[] =
    L"Fugax's own process, fugax-server.exe, has ended. " CHILD_ENDED_ADVICE;
static const wchar_t NO_MEMORY[] =
    L"There is no memory left to pass the call to fugax-server.exe. Close other flowsheets.";

/* A getter of ECapeRoot or ECapeUser. */
static HRESULT describe(bool is_root, int slot, void *result) {
  if (!result) {
    return E_POINTER;
  }
  if (!is_root && slot == CODE_SLOT) {
    *(LONG *)result = CAPE_UNKNOWN_ERROR;
  } else {
    *(BSTR *)result = SysAllocString(is_root                    ? L"ECapeUnknown"
                                     : slot == DESCRIPTION_SLOT ? ENDED
                                     : slot == SCOPE_SLOT       ? L"Fugax"
                                                                : L"");
  }
  return S_OK;
}

HRESULT answer_without_child(const Interface *type, int slot, const Cell *arguments, bool ended) {
  const Signature *signature = &type->signatures[slot];
  bool is_root = IsEqualIID(&type->iid, &ERROR_ROOT);
  if (ended && slot >= FIRST_OWN_SLOT && (is_root || IsEqualIID(&type->iid, &ERROR_USER))) {
    return describe(is_root, slot, pointer_in(arguments[0]));
  }
  if (IsEqualIID(&type->iid, &IID_ISupportErrorInfo)) {
    return S_OK;
  }
  if (ended && wcscmp(signature->letters, L"gNiiD") == 0 && arguments[4].integer) {
    /* A script's GetIDsOfNames passes, so that its Invoke can tell the cause. */
    memset(pointer_in(arguments[4]), 0, max((int)arguments[2].integer, 0) * sizeof(DISPID));
    return S_OK;
  }
  empty_results(signature, arguments);
  for (int i = 0; signature->letters[i]; i++) {
    if (wcschr(L"248", signature->letters[i]) && arguments[i].integer) {
      memset(pointer_in(arguments[i]), 0, signature->letters[i] - L'0'); /* Not valid, and none. */
    }
  }
  const wchar_t *description = ended ? ENDED : NO_MEMORY;
  HRESULT result = ended ? CAPE_UNKNOWN_ERROR : E_OUTOFMEMORY;
  const wchar_t *letter = wcschr(signature->letters, L'X');
  EXCEPINFO *exception = letter ? pointer_in(arguments[letter - signature->letters]) : NULL;
  if (exception) {
    *exception = (EXCEPINFO){.bstrSource = SysAllocString(L"Fugax"),
                             .bstrDescription = SysAllocString(description),
                             .scode = result};
    return DISP_E_EXCEPTION;
  }
  leave_error(description);
  return result;
}
