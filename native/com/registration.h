/* Writes and removes the keys of registry/keys.inc. */
#ifndef FUGAX_REGISTRATION_H
#define FUGAX_REGISTRATION_H

#include <windows.h>

/* The ProgID of a class that this library serves, else NULL. */
const wchar_t *registered_prog_id(const CLSID *clsid);

#endif
