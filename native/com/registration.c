#include "registration.h"

#include <olectl.h>
#include <stdbool.h>

#include "../jvm/log.h"
#include "../jvm/paths.h"

#define CLASSES "Software\\Classes\\"
#define DLL_PATH "<library>"
#define HELP_PATH "<help>"

typedef struct {
  enum { SERVED_CLASS, OWNED_KEY, OWNED_VALUE, SHARED_VALUE } kind;
  const wchar_t *key, *name, *data;
} Row;

static const Row rows[] = {
#define SERVED(prog_id, clsid) {SERVED_CLASS, NULL, L"" prog_id, L"" clsid},
#define OWNED(key) {OWNED_KEY, L"" CLASSES key, NULL, NULL},
#define VALUE(key, name, data) {OWNED_VALUE, L"" CLASSES key, L"" name, L"" data},
#define SHARED(key, name, data) {SHARED_VALUE, L"" CLASSES key, L"" name, L"" data},
#include "../../registry/keys.inc"
};
static const Row *const end = rows + ARRAYSIZE(rows);

const wchar_t *registered_prog_id(const CLSID *clsid) {
  wchar_t text[40];
  StringFromGUID2(clsid, text, ARRAYSIZE(text));
  for (const Row *row = rows; row < end; row++) {
    if (row->kind == SERVED_CLASS && wcscmp(row->data, text) == 0) {
      return row->name;
    }
  }
  return NULL;
}

static LSTATUS write_value(HKEY root, const Row *row) {
  Path library = path_of_library();
  Path help = path_join(path_of_product(), L"docs\\cape-open.md");
  const wchar_t *data = wcscmp(row->data, L"" DLL_PATH) == 0    ? library.text
                        : wcscmp(row->data, L"" HELP_PATH) == 0 ? help.text
                                                                : row->data;
  HKEY key;
  LSTATUS status = RegCreateKeyExW(root, row->key, 0, NULL, 0, KEY_SET_VALUE, NULL, &key, NULL);
  if (status == ERROR_SUCCESS) {
    status = RegSetValueExW(key, row->name, 0, REG_SZ, (const BYTE *)data,
                            (DWORD)((wcslen(data) + 1) * sizeof *data));
    RegCloseKey(key);
  }
  return status;
}

static bool has_value(HKEY root, const Row *row) {
  return RegGetValueW(root, row->key, row->name, RRF_RT_ANY, NULL, NULL, NULL) == ERROR_SUCCESS;
}

static bool has_key(HKEY root, const Row *row) {
  HKEY key;
  LSTATUS status = RegOpenKeyExW(root, row->key, 0, KEY_QUERY_VALUE, &key);
  if (status == ERROR_SUCCESS) {
    RegCloseKey(key);
  }
  return status != ERROR_FILE_NOT_FOUND;
}

static LSTATUS remove_keys(HKEY root) {
  LSTATUS outcome = ERROR_SUCCESS;
  for (const Row *row = rows; row < end; row++) {
    if (row->kind == OWNED_KEY && has_key(root, row)) {
      LSTATUS status = RegDeleteTreeW(root, row->key);
      outcome = status == ERROR_SUCCESS ? outcome : status;
    }
  }
  return outcome;
}

static LSTATUS write_keys(HKEY root) {
  for (const Row *row = rows; row < end; row++) {
    if (row->kind == OWNED_VALUE || (row->kind == SHARED_VALUE && !has_value(root, row))) {
      LSTATUS status = write_value(root, row);
      if (status != ERROR_SUCCESS) {
        remove_keys(root); /* Half a registration would trip the hosts that scan for it. */
        return status;
      }
    }
  }
  return ERROR_SUCCESS;
}

STDAPI DllRegisterServer(void) {
  LSTATUS status = write_keys(HKEY_LOCAL_MACHINE);
  if (status == ERROR_SUCCESS) {
    remove_keys(HKEY_CURRENT_USER); /* An older registration there would hide this one. */
  } else if (status == ERROR_ACCESS_DENIED) {
    status = write_keys(HKEY_CURRENT_USER);
  }
  if (status != ERROR_SUCCESS) {
    log_line(
        L"Cannot write the registry (Windows error %ld). Ask an administrator to run regsvr32.",
        status);
  }
  return HRESULT_FROM_WIN32(status);
}

STDAPI DllUnregisterServer(void) {
  LSTATUS user = remove_keys(HKEY_CURRENT_USER);
  LSTATUS machine = remove_keys(HKEY_LOCAL_MACHINE);
  LSTATUS status = user != ERROR_SUCCESS ? user : machine;
  if (status != ERROR_SUCCESS) {
    log_line(
        L"Cannot remove the registration (Windows error %ld). Run regsvr32 /u as an "
        L"administrator.",
        status);
  }
  return HRESULT_FROM_WIN32(status);
}
