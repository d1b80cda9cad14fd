#include "values.h"

/* As in VariantReader. */
enum { LONGEST_LIST = 1000000, DEEPEST_REFERENCE = 8 };

/* In place of a type, and of a length. */
enum { ENDLESS_REFERENCE = -1, NOT_A_LIST = -1 };

typedef struct {
  int type;
  const void *data;
} Value;

static Value follow(const VARIANT *variant) {
  for (int depth = 0; depth < DEEPEST_REFERENCE; depth++) {
    if (!(variant->vt & VT_BYREF)) {
      return (Value){variant->vt, &variant->llVal};
    }
    if (!variant->byref) {
      return (Value){VT_EMPTY, NULL};
    }
    if (variant->vt != (VT_BYREF | VT_VARIANT)) {
      return (Value){variant->vt & ~VT_BYREF, variant->byref};
    }
    variant = variant->pvarVal;
  }
  return (Value){ENDLESS_REFERENCE, NULL};
}

void *object_in(const VARIANT *variant) {
  Value value = follow(variant);
  return value.type == VT_DISPATCH || value.type == VT_UNKNOWN ? *(void *const *)value.data : NULL;
}

/* Of the types that Java reads or writes as plain bytes; 0 for any other. */
static size_t size_of(int type) {
  switch (type) {
    case VT_UI1:
      return 1;
    case VT_I2:
    case VT_UI2:
    case VT_BOOL:
      return 2;
    case VT_I4:
    case VT_UI4:
    case VT_INT:
    case VT_UINT:
    case VT_R4:
    case VT_ERROR:
      return 4;
    case VT_I8:
    case VT_R8:
      return 8;
    default:
      return 0;
  }
}

/* A row or a column counts as a list. */
static int32_t length_of(const SAFEARRAY *array, Side side) {
  int dimensions = array && array->pvData ? array->cDims : 0;
  ULONG length = dimensions > 0;
  for (int i = 0; i < dimensions; i++) {
    ULONG extent = (array->rgsabound + i)->cElements;
    if ((length > 1 && extent > 1) || (side == HOST && extent > LONGEST_LIST)) {
      return NOT_A_LIST;
    }
    length *= extent;
  }
  return (int32_t)length;
}

static void put_scalar(Message *message, Value value) {
  if (value.type == VT_BSTR) {
    put_text(message, *(const BSTR *)value.data);
  } else if (size_of(value.type) > 0) {
    put_bytes(message, value.data, size_of(value.type));
  }
}

static void take_scalar(Message *message, int type, void *data) {
  if (type == VT_BSTR) {
    *(BSTR *)data = take_text(message);
  } else {
    take_bytes(message, data, size_of(type));
  }
}

/* Of an array at this place, only the type is sent. */
static void put_element(Message *message, Value value) {
  put_int(message, value.type);
  put_scalar(message, value);
}

/* Both kinds of stand-in are references, which VariantClear leaves alone. */
static VARIANT take_element(Message *message, int type) {
  static VARIANT endless = {.vt = VT_BYREF | VT_VARIANT, .pvarVal = &endless};
  if (type == ENDLESS_REFERENCE) {
    return endless;
  }
  VARIANT variant = {.vt = (VARTYPE)type};
  take_scalar(message, type, &variant.llVal);
  return variant;
}

static VARIANT not_a_list(int type) {
  static SAFEARRAY too_long = {.cDims = 1, .pvData = &too_long, .rgsabound = {{LONGEST_LIST + 1}}};
  static SAFEARRAY *array = &too_long;
  return (VARIANT){.vt = (VARTYPE)(VT_BYREF | type), .pparray = &array};
}

void put_variant(Message *message, const VARIANT *variant, Side side) {
  Value value = follow(variant);
  if (value.type == ENDLESS_REFERENCE || !(value.type & VT_ARRAY)) {
    put_element(message, value);
    return;
  }
  const SAFEARRAY *array = *(SAFEARRAY *const *)value.data;
  int32_t length = length_of(array, side);
  int type = value.type & ~VT_ARRAY;
  if (length > 0 && (type == VT_DISPATCH || type == VT_UNKNOWN)) {
    length = NOT_A_LIST; /* As a lone null object it would be taken. */
  } else if (length > 0 && type != VT_BSTR && type != VT_VARIANT && size_of(type) == 0) {
    put_int(message, type); /* Java refuses it by the type of its first element. */
    return;
  }
  put_int(message, value.type);
  put_int(message, length);
  for (int32_t i = 0; i < length; i++) {
    const void *element = (const BYTE *)array->pvData + (size_t)i * array->cbElements;
    if (type == VT_VARIANT) {
      put_element(message, follow(element));
    } else {
      put_scalar(message, (Value){type, element});
    }
  }
}

VARIANT take_variant(Message *message) {
  int whole_type = take_int(message);
  if (whole_type == ENDLESS_REFERENCE || !(whole_type & VT_ARRAY)) {
    return take_element(message, whole_type);
  }
  int32_t length = take_int(message);
  if (length == NOT_A_LIST) {
    return not_a_list(whole_type);
  }
  VARTYPE type = (VARTYPE)(whole_type & ~VT_ARRAY);
  SAFEARRAY *array = length > 0 ? SafeArrayCreateVector(type, 0, length) : NULL;
  if (length > 0 && !array) {
    message->failed = true;
    return (VARIANT){0};
  }
  for (int32_t i = 0; i < length; i++) {
    void *element = (BYTE *)array->pvData + (size_t)i * array->cbElements;
    if (type == VT_VARIANT) {
      *(VARIANT *)element = take_element(message, take_int(message));
    } else {
      take_scalar(message, type, element);
    }
  }
  return (VARIANT){.vt = (VARTYPE)whole_type, .parray = array};
}

void replace_variant(VARIANT *place, VARIANT value) {
  if (place->vt == (VT_BYREF | VT_VARIANT) && place->pvarVal) {
    place = place->pvarVal;
  }
  VariantClear(place);
  *place = value;
}

void replace_text(BSTR *place, BSTR text) {
  bool same = *place && text ? wcscmp(*place, text) == 0 : *place == text;
  SysFreeString(same ? text : *place);
  if (!same) {
    *place = text;
  }
}
