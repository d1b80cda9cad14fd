/* The two crossings into Java: org.fugax.com.Server is the other side. */
#ifndef FUGAX_BRIDGE_H
#define FUGAX_BRIDGE_H

#include <stdint.h>
#include <windows.h>

/* One argument, in eight bytes on any processor. A VARIANT by value travels as its address. */
typedef union {
  int64_t integer;
  double real;
} Cell;

/* Starts Java if need be, and makes an object of the class. */
HRESULT bridge_create(const wchar_t *prog_id, const CLSID *clsid, IUnknown **object);

/* Calls a slot of one of our interface pointers. */
HRESULT bridge_call(void *self, int slot, const Cell *arguments);

#endif
