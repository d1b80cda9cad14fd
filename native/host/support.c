#include "support.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

_Noreturn void fail(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fflush(stdout);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  va_end(arguments);
  exit(1);
}

const char *utf8(const wchar_t *text) {
  static _Thread_local char bytes[8000];
  bytes[0] = '\0';
  WideCharToMultiByte(CP_UTF8, 0, text ? text : L"", -1, bytes, sizeof bytes - 1, NULL, NULL);
  return bytes;
}

const char *error_description(void *object) {
  ECapeUser *error = QUERY(object, ECapeUser);
  BSTR description = NULL;
  EXPECT(error && CALL(error, get_description, &description) == S_OK);
  const char *copy = utf8(description);
  SysFreeString(description);
  release(error);
  return copy;
}

void must(HRESULT result, void *object, const char *method) {
  if (result != S_OK) {
    fail("%s gave 0x%08lX: %s", method, result, error_description(object));
  }
}

void refused(HRESULT result, void *object, HRESULT wanted, const GUID *iid, const char *method,
             const char *words) {
  const char *description = error_description(object);
  if (result != wanted || !strstr(description, words)) {
    fail("%s gave 0x%08lX, not 0x%08lX with \"%s\": %s", method, result, wanted, words,
         description);
  }
  void *kind = query(object, iid);
  ECapeUser *user = QUERY(object, ECapeUser);
  LONG code;
  BSTR operation;
  MUST(user, get_code, &code);
  MUST(user, get_operation, &operation);
  EXPECT(kind && code == wanted && strstr(method, utf8(operation)));
  SysFreeString(operation);
  release(user);
  release(kind);
}

bool is_text(BSTR actual, const wchar_t *wanted) {
  bool same = actual && wcscmp(actual, wanted) == 0;
  SysFreeString(actual);
  return same;
}

void expect_near(double actual, double wanted, double tolerance, const char *file, int line) {
  if (!(fabs(actual - wanted) <= tolerance)) {
    fail("%s:%d: %.12g is not within %g of %.12g", file, line, actual, tolerance, wanted);
  }
}

void unexpected(void) { fail("Fugax called a method that it should not need."); }

bool is_in_category(const wchar_t *clsid, const GUID *category) {
  wchar_t id[40], key[256] = {0};
  StringFromGUID2(category, id, ARRAYSIZE(id));
  _snwprintf(key, ARRAYSIZE(key) - 1, L"CLSID\\%ls\\Implemented Categories\\%ls", clsid, id);
  HKEY found;
  return RegOpenKeyExW(HKEY_CLASSES_ROOT, key, 0, KEY_READ, &found) == ERROR_SUCCESS &&
         RegCloseKey(found) == ERROR_SUCCESS;
}

void *create(const wchar_t *prog_id, const GUID *category, const GUID *iid) {
  CLSID id;
  wchar_t clsid[40];
  EXPECT(CLSIDFromProgID(prog_id, &id) == S_OK && StringFromGUID2(&id, clsid, ARRAYSIZE(clsid)));
  EXPECT(is_in_category(clsid, category));
  void *object = NULL;
  HRESULT result = CoCreateInstance(&id, NULL, CLSCTX_INPROC_SERVER, iid, &object);
  if (FAILED(result)) {
    fail("Cannot create %ls: 0x%08lX.", prog_id, result);
  }
  return object;
}

void *query(void *object, const GUID *iid) {
  void *found = &found;
  HRESULT result = IUnknown_QueryInterface((IUnknown *)object, iid, &found);
  EXPECT(result == S_OK ? found != NULL : result == E_NOINTERFACE && found == NULL);
  return found;
}

ULONG release(void *object) { return IUnknown_Release((IUnknown *)object); }

static _Thread_local VARIANT temporaries[1024];
static _Thread_local int temporary_count;

static VARIANT temporary(VARIANT value) {
  EXPECT(temporary_count < (int)ARRAYSIZE(temporaries));
  return temporaries[temporary_count++] = value;
}

void free_temporaries(void) {
  while (temporary_count > 0) {
    EXPECT(VariantClear(&temporaries[--temporary_count]) == S_OK);
  }
}

VARIANT text_argument(const wchar_t *value) {
  return temporary((VARIANT){.vt = VT_BSTR, .bstrVal = SysAllocString(value)});
}

BSTR text(const wchar_t *value) { return text_argument(value).bstrVal; }

VARIANT new_array(VARTYPE type, int count, const void *values) {
  if (count == 0) {
    return (VARIANT){0};
  }
  SAFEARRAY *array = SafeArrayCreateVector(type, 0, count);
  EXPECT(array);
  if (type == VT_BSTR) {
    for (int i = 0; i < count; i++) {
      ((BSTR *)array->pvData)[i] = SysAllocString(((const wchar_t *const *)values)[i]);
    }
  } else {
    memcpy(array->pvData, values, (size_t)count * array->cbElements);
  }
  return (VARIANT){.vt = VT_ARRAY | type, .parray = array};
}

VARIANT new_names(const Names *names) {
  const wchar_t *each[MOST_NAMES];
  for (int i = 0; i < names->count; i++) {
    each[i] = names->at[i];
  }
  return new_array(VT_BSTR, names->count, each);
}

VARIANT texts(int count, const wchar_t *const *values) {
  return temporary(new_array(VT_BSTR, count, values));
}

VARIANT numbers(int count, const double *values) {
  return temporary(new_array(VT_R8, count, values));
}

int length_of(VARIANT array, VARTYPE type) {
  if (array.vt == VT_EMPTY) {
    return 0;
  }
  EXPECT(array.vt == (VT_ARRAY | type));
  EXPECT(array.parray->cDims == 1 && array.parray->rgsabound[0].lLbound == 0);
  return (int)array.parray->rgsabound[0].cElements;
}

void add_name(Names *names, const wchar_t *name) {
  EXPECT(names->count < MOST_NAMES && wcslen(name) < LONGEST_NAME);
  wcscpy(names->at[names->count++], name);
}

void take_names(VARIANT *array, Names *names) {
  names->count = 0;
  for (int i = 0; i < length_of(*array, VT_BSTR); i++) {
    BSTR name = ELEMENTS(*array, BSTR)[i];
    add_name(names, name ? name : L"");
  }
  VariantClear(array);
}

int index_of(const Names *names, const wchar_t *name) {
  for (int i = 0; i < names->count; i++) {
    if (wcscmp(names->at[i], name) == 0) {
      return i;
    }
  }
  return -1;
}

HRESULT invoke(void *object, const wchar_t *member, WORD flags, int count, const VARIANT *arguments,
               VARIANT *result, EXCEPINFO *exception) {
  IDispatch *late = object;
  DISPID id, put = DISPID_PROPERTYPUT;
  HRESULT found = IDispatch_GetIDsOfNames(late, &IID_NULL, (LPOLESTR *)&member, 1, 0, &id);
  if (FAILED(found)) {
    return found;
  }
  VARIANT reversed[16];
  for (int i = 0; i < count; i++) {
    reversed[count - 1 - i] = arguments[i];
  }
  DISPPARAMS parameters = {reversed, &put, count, flags == DISPATCH_PROPERTYPUT};
  return IDispatch_Invoke(late, id, &IID_NULL, 0, flags, &parameters, result, exception, NULL);
}
