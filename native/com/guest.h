/* Java inside the host's process. */
#ifndef FUGAX_GUEST_H
#define FUGAX_GUEST_H

#include <windows.h>

/* Starts or joins Java if need be, and makes an object of the class. */
HRESULT guest_create(const wchar_t *prog_id, const CLSID *clsid, IUnknown **object);

#endif
