/* VARIANTs in a message. One arrives as what Java's VariantReader would make of it: references are
   followed, a list starts at zero, and what Java refuses arrives as something that it refuses in
   the same words. An object inside a VARIANT arrives as NULL. */
#ifndef FUGAX_VALUES_H
#define FUGAX_VALUES_H

#include "channel.h"

/* The side is the sender's. Only the host's lists are held to Java's limit. */
void put_variant(Message *message, const VARIANT *variant, Side side);

/* The caller clears it. */
VARIANT take_variant(Message *message);

/* The interface pointer in a VARIANT, behind any references; NULL if it holds none. */
void *object_in(const VARIANT *variant);

/* Stores a value in a caller's [in, out] VARIANT, in place of what that holds. */
void replace_variant(VARIANT *place, VARIANT value);

/* Stores a text in a caller's [in, out] BSTR, unless that says the same. */
void replace_text(BSTR *place, BSTR text);

#endif
