/* The C signatures of COM methods, in both directions. They know no interface: Java's table of
   interfaces asks for them by one letter for each argument after the interface pointer:
   i a 32-bit integer, d a double, v a VARIANT by value. Any other letter is a pointer, and tells
   ../remote/arguments.h what it points to. */
#ifndef FUGAX_SIGNATURES_H
#define FUGAX_SIGNATURES_H

#include <stdint.h>
#include <windows.h>

enum { MOST_SLOTS = 16, MOST_HOST_ARGUMENTS = 6 };
enum { QUERY_INTERFACE_SLOT, ADD_REF_SLOT, RELEASE_SLOT };

/* One argument, in eight bytes on any processor. A VARIANT by value travels as its address. */
typedef union {
  int64_t integer;
  double real;
} Cell;

/* Where every stub passes its calls. It is set before the first object is made. */
extern HRESULT (*stub_target)(void *self, int slot, const Cell *arguments);

/* A function for that slot of a vtable; NULL if there is none. */
void *WINAPI find_stub(const wchar_t *letters, int slot);

/* Added to a signature's number if its first argument is an object, or the place of one. */
enum { PASSES_OBJECT = 0x100, PASSES_OBJECT_PLACE = 0x200 };

/* The number by which call_slot knows a signature; -1 if it does not. */
int WINAPI find_host_signature(const wchar_t *letters);

/* Calls a slot of a host's object. A VARIANT by value is given by its address, and an
   integer in place of a pointer. */
HRESULT call_slot(int signature, void *object, int slot, void *const *arguments);

#endif
