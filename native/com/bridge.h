/* The crossings into Java: org.fugax.com.Server is the other side. */
#ifndef FUGAX_BRIDGE_H
#define FUGAX_BRIDGE_H

#include <stdbool.h>

#include "signatures.h"

/* How Java reaches the host, which is this process or its parent. */
typedef struct {
  /* The number by which call knows a signature; -1 if it does not. */
  int(WINAPI *find_signature)(const wchar_t *letters);
  /* As call_slot. */
  HRESULT(WINAPI *call)
  (int signature, void *object, int slot, void *a, void *b, void *c, void *d, void *e, void *f);
  HWND(WINAPI *find_owner_window)(void);
  void(WINAPI *wait_modally)(HWND owner, const volatile LONG *finished);
  void(WINAPI *leave_error)(const wchar_t *description);
} HostCalls;

/* Starts Java, unless that has been done. False after a line in the log. The rest need it. */
bool bridge_start(const HostCalls *host);

/* Makes an object of the class. */
HRESULT bridge_create(const wchar_t *prog_id, const CLSID *clsid, IUnknown **object);

/* Calls a slot of one of our interface pointers. */
HRESULT bridge_call(void *self, int slot, const Cell *arguments);

/* For a proxy, which numbers the interfaces as the table does: the table, as far as it fits a
   buffer that is all zeros; one bit for each that an object offers; and a call of any of those. */
bool bridge_describe(wchar_t *table, size_t size);
int64_t bridge_interfaces_of(void *object);
HRESULT bridge_call_as(void *object, int type, int slot, const Cell *arguments);

#endif
