#include "arrays.h"

#include <string.h>

static void *new_array(VARIANT *variant, VARTYPE type, int count) {
  SAFEARRAY *array = SafeArrayCreateVector(type, 0, count);
  if (!array) {
    return NULL;
  }
  *variant = (VARIANT){.vt = VT_ARRAY | type, .parray = array};
  return array->pvData;
}

BOOL WINAPI put_numbers(VARIANT *variant, const double *values, int count) {
  void *data = new_array(variant, VT_R8, count);
  return data && memcpy(data, values, count * sizeof *values);
}

BOOL WINAPI put_strings(VARIANT *variant, const wchar_t *texts, int count) {
  BSTR *data = new_array(variant, VT_BSTR, count);
  for (int i = 0; data && i < count; i++, texts += wcslen(texts) + 1) {
    if (*texts && !(data[i] = SysAllocString(texts))) {
      VariantClear(variant);
      return FALSE;
    }
  }
  return data != NULL;
}

void WINAPI clear_variants(VARIANT *variants, int count) {
  for (int i = 0; i < count; i++) {
    VariantClear(&variants[i]);
  }
  memset(variants, 0, count * sizeof *variants);
}
