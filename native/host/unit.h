/* A simulator's side of a unit operation, and of saving an object. */
#ifndef HOST_UNIT_H
#define HOST_UNIT_H

#include "stream.h"

ICapeUnit *separator_new(void);

/* New references, by name. */
ICapeCollection *unit_ports(ICapeUnit *unit);
ICapeCollection *unit_parameters(ICapeUnit *unit);
#define ITEM(collection, id, type) ((type *)item_of(collection, id, &IID_##type))
void *item_of(ICapeCollection *collection, VARIANT id,
              const GUID *iid); /* Releases the collection. */

/* A NULL stream disconnects. */
void unit_connect(ICapeUnit *unit, const wchar_t *port, Stream *stream);
void unit_set(ICapeUnit *unit, const wchar_t *parameter, VARIANT value);
double unit_get(ICapeUnit *unit, const wchar_t *parameter); /* NaN for UNDEFINED. */
#define NUMBER(value) ((VARIANT){.vt = VT_R8, .dblVal = (value)})

IStream *bytes_new(void);
void bytes_seek(IStream *bytes, LONGLONG position);
LONGLONG bytes_position(IStream *bytes);

/* As DWSIM does: Save by IPersistStream, and Load by IPersistStreamInit. */
void save_to(void *object, IStream *bytes);
void load_from(void *object, IStream *bytes);

#endif
