#include "interfaces.h"

/* Cuts the text at the next separator, and moves on; NULL at the end. */
static wchar_t *next_field(wchar_t **text, wchar_t separator) {
  wchar_t *field = *text, *end = wcschr(field, separator);
  if (!end) {
    return NULL;
  }
  *end = L'\0';
  *text = end + 1;
  return field;
}

static bool read_line(Interface *type, wchar_t *line) {
  wchar_t *field = next_field(&line, L',');
  if (!field || FAILED(IIDFromString(field, &type->iid))) {
    return false;
  }
  for (int slot = 0; (field = next_field(&line, L',')); slot++) {
    if (wcslen(field) > MOST_ARGUMENTS || !find_stub(field, slot)) {
      return false;
    }
    type->vtable[slot] = find_stub(field, slot);
    wcscpy(type->signatures[slot].letters, field);
  }
  return true;
}

bool interfaces_read(Interfaces *table, wchar_t *text) {
  for (wchar_t *line; (line = next_field(&text, L'\n'));) {
    if (table->count == MOST_INTERFACES || !read_line(&table->at[table->count++], line)) {
      return false;
    }
  }
  return table->count > 0;
}

int interfaces_find(const Interfaces *table, const IID *iid) {
  for (int i = 0; i < table->count; i++) {
    if (IsEqualIID(&table->at[i].iid, iid)) {
      return i;
    }
  }
  return -1;
}
