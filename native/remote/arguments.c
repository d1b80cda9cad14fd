#include "arguments.h"

#include <stdlib.h>
#include <string.h>

#include "objects.h"
#include "values.h"

enum { NAME_COUNT_POSITION = 2 };

/* The size of an argument that points to plain bytes; -1 for any other. */
static int64_t size_at(wchar_t letter, const Cell *cells, int position) {
  switch (letter) {
    case L'2':
    case L'4':
    case L'8':
      return letter - L'0';
    case L'g':
    case L'G':
      return sizeof(GUID);
    case L'b':
    case L'B':
      return (uint32_t)cells[position + 1].integer;
    case L'D':
      return sizeof(DISPID) * (int64_t)max((int32_t)cells[NAME_COUNT_POSITION].integer, 0);
    default:
      return -1;
  }
}

static bool is_read_only(wchar_t letter) { return letter == L'g' || letter == L'b'; }

/* What an [in, out] VARIANT holds until the callee writes it. A host expects it empty. Java may
   leave it alone or write an empty one, but never writes VT_NULL. */
static VARTYPE untouched(const Channel *callee) {
  return callee->side == HOST ? VT_EMPTY : VT_NULL;
}

static void put_pointee(Channel *channel, Message *request, wchar_t letter, const Cell *cells,
                        int position) {
  void *pointer = pointer_in(cells[position]);
  int64_t size = size_at(letter, cells, position);
  if (size >= 0) {
    request->failed |= size > INT32_MAX;
    put_int(request, (int32_t)size);
    put_bytes(request, pointer, letter == L'B' ? 0 : (size_t)size);
  } else if (letter == L'v') {
    put_variant(request, pointer, channel->side);
  } else if (letter == L'r') {
    put_object(channel, request, *(void **)pointer, LENT);
  } else if (letter == L'S') {
    put_text(request, *(BSTR *)pointer);
  } else if (letter == L'N') { /* Java looks only at the first name. */
    put_text(request, (int32_t)cells[NAME_COUNT_POSITION].integer > 0 ? *(BSTR *)pointer : NULL);
  } else if (letter == L'P') {
    put_invocation(channel, request, pointer);
  }
}

void empty_results(const Signature *signature, const Cell *cells) {
  for (int i = 0; signature->letters[i]; i++) {
    wchar_t letter = signature->letters[i];
    void *pointer = pointer_in(cells[i]);
    if (pointer && (letter == L'T' || letter == L'O')) {
      *(void **)pointer = NULL;
    } else if (pointer && letter == L'R') {
      ((VARIANT *)pointer)->vt = VT_EMPTY;
    }
  }
}

void put_arguments(Channel *channel, Message *request, const Signature *signature,
                   const Cell *cells) {
  put_bytes(request, signature, sizeof *signature);
  for (int i = 0; signature->letters[i]; i++) {
    wchar_t letter = signature->letters[i];
    if (letter == L'i' || letter == L'd') {
      put_long(request, cells[i].integer);
    } else if (letter == L's') {
      put_text(request, pointer_in(cells[i]));
    } else if (letter == L'o') {
      put_object(channel, request, pointer_in(cells[i]), LENT);
    } else {
      put_int(request, cells[i].integer != 0);
      if (cells[i].integer != 0) {
        put_pointee(channel, request, letter, cells, i);
      }
    }
  }
  empty_results(signature, cells);
}

/* The address to pass. */
static void *take_pointee(Frame *frame, Channel *channel, Message *request, int position) {
  wchar_t letter = frame->signature.letters[position];
  __auto_type place = &frame->places[position];
  if (size_at(letter, frame->cells, position) >= 0) {
    size_t size = (uint32_t)take_int(request);
    place->pointer = calloc(size + 1, 1);
    request->failed |= !place->pointer;
    if (place->pointer && letter != L'B') {
      take_bytes(request, place->pointer, size);
    }
    return place->pointer;
  }
  if (letter == L'P') {
    place->invocation = take_invocation(channel, request);
    return place->invocation;
  }
  if (letter == L'v') {
    place->variant = take_variant(request);
  } else if (letter == L'V') {
    place->variant.vt = untouched(channel);
  } else if (letter == L'r') {
    place->pointer = take_object(channel, request, LENT);
  } else if (letter == L'S' || letter == L'N') {
    place->text = take_text(request);
  }
  return place;
}

void frame_open(Frame *frame, Channel *channel, Message *request) {
  memset(frame, 0, sizeof *frame);
  take_bytes(request, &frame->signature, sizeof frame->signature);
  for (int i = 0; frame->signature.letters[i]; i++) {
    wchar_t letter = frame->signature.letters[i];
    if (letter == L'i' || letter == L'd') {
      frame->cells[i].integer = take_long(request);
    } else if (letter == L's') {
      frame->cells[i].integer = (uintptr_t)(frame->places[i].text = take_text(request));
    } else if (letter == L'o') {
      frame->cells[i].integer = (uintptr_t)take_object(channel, request, LENT);
    } else if (take_int(request)) {
      frame->cells[i].integer = (uintptr_t)take_pointee(frame, channel, request, i);
    }
  }
}

/* Invoke gives an object inside its result. */
static void put_result(Channel *channel, Message *reply, VARIANT *result) {
  bool is_object = channel->side == CHILD && result->vt == VT_DISPATCH;
  put_int(reply, is_object);
  if (is_object) {
    put_object(channel, reply, result->pdispVal, GIVEN);
    result->vt = VT_EMPTY;
  } else {
    put_variant(reply, result, channel->side);
  }
}

static VARIANT take_result(Channel *channel, Message *reply) {
  return take_int(reply)
             ? (VARIANT){.vt = VT_DISPATCH, .pdispVal = take_object(channel, reply, GIVEN)}
             : take_variant(reply);
}

void put_outputs(Frame *frame, Channel *channel, Message *reply, HRESULT result) {
  for (int i = 0; frame->signature.letters[i]; i++) {
    wchar_t letter = frame->signature.letters[i];
    __auto_type place = &frame->places[i];
    int64_t size = size_at(letter, frame->cells, i);
    if (frame->cells[i].integer == 0 || is_read_only(letter)) {
      continue;
    }
    if ((letter == L'T' || letter == L'O') && FAILED(result)) {
      place->pointer = NULL; /* A host that fails may leave anything there. */
    }
    if (size >= 0) {
      put_bytes(reply, place->pointer, (size_t)size);
    } else if (letter == L'S' || letter == L'T') {
      put_text(reply, place->text);
    } else if (letter == L'O') {
      put_object(channel, reply, place->pointer, GIVEN);
    } else if (letter == L'R') {
      put_result(channel, reply, &place->variant);
    } else if (letter == L'V') {
      bool written = place->variant.vt != untouched(channel);
      put_int(reply, written);
      if (written) {
        put_variant(reply, &place->variant, channel->side);
      }
    } else if (letter == L'P') {
      put_invocation_outputs(reply, place->invocation);
    } else if (letter == L'X' && result == DISP_E_EXCEPTION) {
      put_exception(reply, &place->exception);
    }
  }
}

void take_outputs(Channel *channel, Message *reply, const Signature *signature, const Cell *cells,
                  HRESULT result) {
  for (int i = 0; signature->letters[i] && !reply->failed; i++) {
    wchar_t letter = signature->letters[i];
    void *pointer = pointer_in(cells[i]);
    int64_t size = size_at(letter, cells, i);
    if (cells[i].integer == 0 || is_read_only(letter)) {
      continue;
    }
    if (size >= 0) {
      take_bytes(reply, pointer, (size_t)size);
    } else if (letter == L'S' || letter == L'T') {
      BSTR text = take_text(reply);
      replace_text(pointer, text);
    } else if (letter == L'O') {
      *(void **)pointer = take_object(channel, reply, GIVEN);
    } else if (letter == L'R') {
      *(VARIANT *)pointer = take_result(channel, reply);
    } else if (letter == L'V' && take_int(reply)) {
      replace_variant(pointer, take_variant(reply));
    } else if (letter == L'P') {
      take_invocation_outputs(reply, pointer);
    } else if (letter == L'X' && result == DISP_E_EXCEPTION) {
      take_exception(reply, pointer);
    }
  }
}

void frame_close(Frame *frame) {
  for (int i = 0; frame->signature.letters[i]; i++) {
    wchar_t letter = frame->signature.letters[i];
    __auto_type place = &frame->places[i];
    if (size_at(letter, frame->cells, i) >= 0) {
      free(place->pointer);
    } else if (wcschr(L"sSTN", letter)) {
      SysFreeString(place->text);
    } else if (wcschr(L"vVR", letter)) {
      VariantClear(&place->variant);
    } else if (letter == L'P') {
      invocation_free(place->invocation);
    } else if (letter == L'X') {
      SysFreeString(place->exception.bstrSource);
      SysFreeString(place->exception.bstrDescription);
    }
  }
}
