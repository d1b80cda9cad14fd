#include "signatures.h"

#include <stdbool.h>

#define SPREAD(...) __VA_ARGS__

HRESULT (*stub_target)(void *self, int slot, const Cell *arguments);

/* The tables below have p for every pointer. */
static bool has_shape(const wchar_t *letters, const wchar_t *shape) {
  for (; *letters; letters++, shape++) {
    if (*shape != (*letters == L'i' || *letters == L'd' || *letters == L'v' ? *letters : L'p')) {
      return false;
    }
  }
  return !*shape;
}

/* From the host to us: letters, parameters after the interface pointer, their cells. */
#define P(x) {.integer = (int64_t)(uintptr_t)(x)}
#define I(x) {.integer = (x)}
#define D(x) {.real = (x)}
#define V(x) P(&(x))
#define INBOUND(X)                                                                              \
  X(, (), (I(0)))                                                                               \
  X(p, (, void *a), (P(a)))                                                                     \
  X(pp, (, void *a, void *b), (P(a), P(b)))                                                     \
  X(ppp, (, void *a, void *b, void *c), (P(a), P(b), P(c)))                                     \
  X(pppppp, (, void *a, void *b, void *c, void *d, void *e, void *f),                           \
    (P(a), P(b), P(c), P(d), P(e), P(f)))                                                       \
  X(iip, (, int a, int b, void *c), (I(a), I(b), P(c)))                                         \
  X(ppiip, (, void *a, void *b, int c, int d, void *e), (P(a), P(b), I(c), I(d), P(e)))         \
  X(ipiipppp, (, int a, void *b, int c, int d, void *e, void *f, void *g, void *h),             \
    (I(a), P(b), I(c), I(d), P(e), P(f), P(g), P(h)))                                           \
  X(i, (, int a), (I(a)))                                                                       \
  X(pi, (, void *a, int b), (P(a), I(b)))                                                       \
  X(dpp, (, double a, void *b, void *c), (D(a), P(b), P(c)))                                    \
  X(v, (, VARIANT a), (V(a)))                                                                   \
  X(ppv, (, void *a, void *b, VARIANT c), (P(a), P(b), V(c)))                                   \
  X(pvvp, (, void *a, VARIANT b, VARIANT c, void *d), (P(a), V(b), V(c), P(d)))                 \
  X(vp, (, VARIANT a, void *b), (V(a), P(b)))                                                   \
  X(vv, (, VARIANT a, VARIANT b), (V(a), V(b)))                                                 \
  X(pvp, (, void *a, VARIANT b, void *c), (P(a), V(b), P(c)))                                   \
  X(vvp, (, VARIANT a, VARIANT b, void *c), (V(a), V(b), P(c)))                                 \
  X(vvpp, (, VARIANT a, VARIANT b, void *c, void *d), (V(a), V(b), P(c), P(d)))                 \
  X(vdvp, (, VARIANT a, double b, VARIANT c, void *d), (V(a), D(b), V(c), P(d)))                \
  X(pddvipppp,                                                                                  \
    (, void *a, double b, double c, VARIANT d, int e, void *f, void *g, void *h, void *i),      \
    (P(a), D(b), D(c), V(d), I(e), P(f), P(g), P(h), P(i)))

/* A function learns its slot only by being a different function for each. */
#define EACH_SLOT(X, ...)                                                                       \
  X(0, __VA_ARGS__) X(1, __VA_ARGS__) X(2, __VA_ARGS__) X(3, __VA_ARGS__) X(4, __VA_ARGS__)     \
  X(5, __VA_ARGS__) X(6, __VA_ARGS__) X(7, __VA_ARGS__) X(8, __VA_ARGS__) X(9, __VA_ARGS__)     \
  X(10, __VA_ARGS__) X(11, __VA_ARGS__) X(12, __VA_ARGS__) X(13, __VA_ARGS__)                   \
  X(14, __VA_ARGS__) X(15, __VA_ARGS__)

#define STUB(slot, letters, parameters, cells)                                                  \
  static HRESULT WINAPI stub_##letters##slot(void *self SPREAD parameters) {                    \
    return stub_target(self, slot, (const Cell[]){SPREAD cells});                               \
  }
#define STUBS(letters, parameters, cells) EACH_SLOT(STUB, letters, parameters, cells)
INBOUND(STUBS)

#define STUB_ADDRESS(slot, letters) (void *)stub_##letters##slot,
#define STUB_ROW(letters, parameters, cells) {L"" #letters, {EACH_SLOT(STUB_ADDRESS, letters)}},
static const struct {
  const wchar_t *letters;
  void *slots[MOST_SLOTS];
} stubs[] = {INBOUND(STUB_ROW)};

void *WINAPI find_stub(const wchar_t *letters, int slot) {
  for (size_t i = 0; i < ARRAYSIZE(stubs); i++) {
    if (has_shape(letters, stubs[i].letters) && slot >= 0 && slot < MOST_SLOTS) {
      return stubs[i].slots[slot];
    }
  }
  return NULL;
}

/* From us to the host: letters, types after the interface pointer, call_slot's arguments. */
#define COPY(x) (*(VARIANT *)(x))
#define OUTBOUND(X)                                                                             \
  X(, (), ())                                                                                   \
  X(p, (, void *), (, a))                                                                       \
  X(pp, (, void *, void *), (, a, b))                                                           \
  X(ppp, (, void *, void *, void *), (, a, b, c))                                               \
  X(pppp, (, void *, void *, void *, void *), (, a, b, c, d))                                   \
  X(pppppp, (, void *, void *, void *, void *, void *, void *), (, a, b, c, d, e, f))           \
  X(pip, (, void *, int, void *), (, a, (int)(intptr_t)b, c))                                   \
  X(pv, (, void *, VARIANT), (, a, COPY(b)))                                                    \
  X(vp, (, VARIANT, void *), (, COPY(a), b))                                                    \
  X(vvp, (, VARIANT, VARIANT, void *), (, COPY(a), COPY(b), c))                                 \
  X(ppvppp, (, void *, void *, VARIANT, void *, void *, void *), (, a, b, COPY(c), d, e, f))    \
  X(ppvppv, (, void *, void *, VARIANT, void *, void *, VARIANT),                               \
    (, a, b, COPY(c), d, e, COPY(f)))                                                           \
  X(vv, (, VARIANT, VARIANT), (, COPY(a), COPY(b)))                                             \
  X(ppv, (, void *, void *, VARIANT), (, a, b, COPY(c)))                                        \
  X(pppv, (, void *, void *, void *, VARIANT), (, a, b, c, COPY(d)))                            \
  X(pvpv, (, void *, VARIANT, void *, VARIANT), (, a, COPY(b), c, COPY(d)))

#define NUMBER(letters, types, arguments) SIGNATURE_##letters,
enum { OUTBOUND(NUMBER) };

int WINAPI find_host_signature(const wchar_t *letters) {
#define LETTERS(letters, types, arguments) L"" #letters,
  static const wchar_t *const known[] = {OUTBOUND(LETTERS)};
  for (int i = 0; i < (int)ARRAYSIZE(known); i++) {
    if (has_shape(letters, known[i])) {
      return i | (*letters == L'o' ? PASSES_OBJECT : *letters == L'r' ? PASSES_OBJECT_PLACE : 0);
    }
  }
  return -1;
}

HRESULT call_slot(int signature, void *object, int slot, void *const *arguments) {
  void *method = (*(void ***)object)[slot];
  void *a = arguments[0], *b = arguments[1], *c = arguments[2];
  void *d = arguments[3], *e = arguments[4], *f = arguments[5];
  switch (signature & ~(PASSES_OBJECT | PASSES_OBJECT_PLACE)) {
#define CALL(letters, types, values) \
  case SIGNATURE_##letters:          \
    return ((HRESULT(WINAPI *)(void *SPREAD types))method)(object SPREAD values);
    OUTBOUND(CALL)
  }
  return E_UNEXPECTED;
}
