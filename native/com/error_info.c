#define COBJMACROS
#include "error_info.h"

void WINAPI leave_error(const wchar_t *description) {
  ICreateErrorInfo *draft;
  IErrorInfo *error = NULL;
  if (SUCCEEDED(CreateErrorInfo(&draft))) {
    ICreateErrorInfo_SetSource(draft, L"Fugax");
    ICreateErrorInfo_SetDescription(draft, (wchar_t *)description);
    ICreateErrorInfo_QueryInterface(draft, &IID_IErrorInfo, (void **)&error);
    ICreateErrorInfo_Release(draft);
  }
  SetErrorInfo(0, error); /* With none, an older error at least goes. */
  if (error) {
    IErrorInfo_Release(error);
  }
}
