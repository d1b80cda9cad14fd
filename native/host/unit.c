#include "unit.h"

ICapeUnit *separator_new(void) { return CREATE(L"Fugax.FlashSeparator", UnitOperation, ICapeUnit); }

static void *as(IDispatch *object, const GUID *iid) {
  void *found = query(object, iid);
  EXPECT(found);
  release(object);
  return found;
}

ICapeCollection *unit_ports(ICapeUnit *unit) {
  IDispatch *ports;
  MUST(unit, get_ports, &ports);
  return as(ports, &IID_ICapeCollection);
}

ICapeCollection *unit_parameters(ICapeUnit *unit) {
  ICapeUtilities *utilities = QUERY(unit, ICapeUtilities);
  IDispatch *parameters;
  MUST(utilities, get_parameters, &parameters);
  release(utilities);
  return as(parameters, &IID_ICapeCollection);
}

void *item_of(ICapeCollection *collection, VARIANT id, const GUID *iid) {
  IDispatch *item;
  MUST(collection, Item, id, &item);
  release(collection);
  return as(item, iid);
}

void unit_connect(ICapeUnit *unit, const wchar_t *name, Stream *stream) {
  ICapeUnitPort *port = ITEM(unit_ports(unit), text_argument(name), ICapeUnitPort);
  if (stream) {
    MUST(port, Connect, stream_object(stream));
  } else {
    MUST(port, Disconnect);
  }
  release(port);
}

void unit_set(ICapeUnit *unit, const wchar_t *name, VARIANT value) {
  ICapeParameter *parameter = ITEM(unit_parameters(unit), text_argument(name), ICapeParameter);
  MUST(parameter, put_value, value);
  release(parameter);
}

double unit_get(ICapeUnit *unit, const wchar_t *name) {
  ICapeParameter *parameter = ITEM(unit_parameters(unit), text_argument(name), ICapeParameter);
  VARIANT value = GARBAGE;
  MUST(parameter, get_value, &value);
  release(parameter);
  EXPECT(value.vt == VT_R8);
  return value.dblVal;
}

IStream *bytes_new(void) {
  IStream *bytes;
  EXPECT(CreateStreamOnHGlobal(NULL, TRUE, &bytes) == S_OK);
  return bytes;
}

void bytes_seek(IStream *bytes, LONGLONG position) {
  EXPECT(IStream_Seek(bytes, (LARGE_INTEGER){.QuadPart = position}, STREAM_SEEK_SET, NULL) == S_OK);
}

LONGLONG bytes_position(IStream *bytes) {
  ULARGE_INTEGER position;
  EXPECT(IStream_Seek(bytes, (LARGE_INTEGER){0}, STREAM_SEEK_CUR, &position) == S_OK);
  return (LONGLONG)position.QuadPart;
}

void save_to(void *object, IStream *bytes) {
  IPersistStream *persistent = QUERY(object, IPersistStream);
  ULARGE_INTEGER most;
  LONGLONG start = bytes_position(bytes);
  MUST(persistent, GetSizeMax, &most);
  MUST(persistent, Save, bytes, TRUE);
  EXPECT(bytes_position(bytes) - start <= (LONGLONG)most.QuadPart);
  EXPECT(CALL(persistent, IsDirty) == S_FALSE);
  release(persistent);
}

void load_from(void *object, IStream *bytes) {
  IPersistStreamInit *persistent = QUERY(object, IPersistStreamInit);
  MUST(persistent, Load, bytes);
  EXPECT(CALL(persistent, IsDirty) == S_FALSE);
  release(persistent);
}
