/* The two crossings into Java: org.fugax.com.Server is the other side. */
#ifndef FUGAX_BRIDGE_H
#define FUGAX_BRIDGE_H

#include "signatures.h"

/* Starts Java if need be, and makes an object of the class. */
HRESULT bridge_create(const wchar_t *prog_id, const CLSID *clsid, IUnknown **object);

/* Calls a slot of one of our interface pointers. */
HRESULT bridge_call(void *self, int slot, const Cell *arguments);

#endif
