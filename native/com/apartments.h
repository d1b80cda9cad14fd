/* COM's apartments. Our objects belong to none, so a host may make one on its window's thread and
   call it from any other. The host's objects must then follow them there. */
#ifndef FUGAX_APARTMENTS_H
#define FUGAX_APARTMENTS_H

#include <windows.h>

/* An object's answer to a request for IMarshal: that of the free-threaded marshaler, which is made
   on first use and kept in a place that begins as NULL. */
HRESULT WINAPI query_marshaler(IUnknown *object, IUnknown **marshaler, void **result);

void WINAPI release_marshaler(IUnknown **marshaler);

/* Two slots that no object has. Each gives a new reference, to the same pointer unless that is a
   proxy or its stand-in: one to keep for any apartment, and one to lend to the host in this one. */
enum { KEEP_SLOT = -1, LEND_SLOT = -2 };

/* As call_slot. But a COM proxy works only in the apartment that it was made for, so where
   QueryInterface finds one it gives a stand-in, which this function can call from any. */
HRESULT call_from_any_apartment(int signature, void *object, int slot, void *const *arguments);

#endif
