/* The C signatures of COM methods, in both directions. They know no interface: Java's table of
   interfaces asks for them by one letter for each argument after the interface pointer:
   p any pointer, i a 32-bit integer, d a double, v a VARIANT by value. */
#ifndef FUGAX_SIGNATURES_H
#define FUGAX_SIGNATURES_H

#include <windows.h>

/* A function for that slot of a vtable, which passes its calls to bridge_call; NULL if none. */
void *WINAPI find_stub(const wchar_t *letters, int slot);

/* The number by which call_host knows a signature; -1 if it does not. */
int WINAPI find_host_signature(const wchar_t *letters);

/* Calls a slot of a host's object. A VARIANT by value is given by its address, and an
   integer in place of a pointer. */
HRESULT WINAPI call_host(int signature, void *object, int slot, void *a, void *b, void *c, void *d,
                         void *e, void *f);

#endif
