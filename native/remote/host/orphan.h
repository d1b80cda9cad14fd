/* What a proxy answers when its child cannot: an error that every kind of host can read. */
#ifndef FUGAX_ORPHAN_H
#define FUGAX_ORPHAN_H

#include "interfaces.h"

/* If the child has not ended, the call failed for want of memory. */
HRESULT answer_without_child(const Interface *type, int slot, const Cell *arguments, bool ended);

#endif
