/* The host's stand-ins for the objects that live in its child. */
#ifndef FUGAX_PROXY_H
#define FUGAX_PROXY_H

#include <windows.h>

/* Starts the child if need be, and makes an object of the class there. */
HRESULT proxy_create(const wchar_t *prog_id, const CLSID *clsid, IUnknown **object);

#endif
