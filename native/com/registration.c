#include "registration.h"

#include <olectl.h>
#include <stdbool.h>

#include "../jvm/log.h"
#include "../jvm/paths.h"

#define CLASSES "Software\\Classes\\"
#define DLL_PATH "<library>"
#define HELP_PATH "<help>"

enum { LONGEST_KEY_NAME = 255 };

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

/* What the programs of one bitness see of a root. Either library writes both views. */
typedef struct {
  REGSAM flag;
  const wchar_t *library;
} View;

static const View views[] = {{KEY_WOW64_32KEY, L"x86\\fugax.dll"}, {KEY_WOW64_64KEY, L"fugax.dll"}};

static LSTATUS write_value(HKEY root, View view, const Row *row) {
  Path library = path_join(path_of_product(), view.library);
  Path help = path_join(path_of_product(), L"docs\\cape-open.md");
  const wchar_t *data = wcscmp(row->data, L"" DLL_PATH) == 0    ? library.text
                        : wcscmp(row->data, L"" HELP_PATH) == 0 ? help.text
                                                                : row->data;
  HKEY key;
  LSTATUS status =
      RegCreateKeyExW(root, row->key, 0, NULL, 0, KEY_SET_VALUE | view.flag, NULL, &key, NULL);
  if (status == ERROR_SUCCESS) {
    status = RegSetValueExW(key, row->name, 0, REG_SZ, (const BYTE *)data,
                            (DWORD)((wcslen(data) + 1) * sizeof *data));
    RegCloseKey(key);
  }
  return status;
}

static bool has_value(HKEY root, View view, const Row *row) {
  HKEY key;
  LSTATUS status = RegOpenKeyExW(root, row->key, 0, KEY_QUERY_VALUE | view.flag, &key);
  if (status == ERROR_SUCCESS) {
    status = RegQueryValueExW(key, row->name, NULL, NULL, NULL, NULL);
    RegCloseKey(key);
  }
  return status == ERROR_SUCCESS;
}

/* RegDeleteTree takes no view, which Windows wants named at every step. */
static LSTATUS remove_tree(HKEY parent, View view, const wchar_t *name) {
  HKEY key;
  LSTATUS status = RegOpenKeyExW(parent, name, 0, KEY_READ | view.flag, &key);
  if (status != ERROR_SUCCESS) {
    return status == ERROR_FILE_NOT_FOUND ? ERROR_SUCCESS : status;
  }
  DWORD count = 0;
  status =
      RegQueryInfoKeyW(key, NULL, NULL, NULL, &count, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
  while (status == ERROR_SUCCESS && count > 0) {
    wchar_t child[LONGEST_KEY_NAME + 1];
    status = RegEnumKeyW(key, --count, child, ARRAYSIZE(child));
    status = status == ERROR_SUCCESS ? remove_tree(key, view, child) : status;
  }
  RegCloseKey(key);
  return status == ERROR_SUCCESS ? RegDeleteKeyExW(parent, name, view.flag, 0) : status;
}

static LSTATUS remove_keys(HKEY root) {
  LSTATUS outcome = ERROR_SUCCESS;
  for (size_t i = 0; i < ARRAYSIZE(views); i++) {
    for (const Row *row = rows; row < end; row++) {
      if (row->kind == OWNED_KEY) {
        LSTATUS status = remove_tree(root, views[i], row->key);
        outcome = status == ERROR_SUCCESS ? outcome : status;
      }
    }
  }
  return outcome;
}

static LSTATUS write_keys(HKEY root) {
  for (size_t i = 0; i < ARRAYSIZE(views); i++) {
    for (const Row *row = rows; row < end; row++) {
      if (row->kind == OWNED_VALUE ||
          (row->kind == SHARED_VALUE && !has_value(root, views[i], row))) {
        LSTATUS status = write_value(root, views[i], row);
        if (status != ERROR_SUCCESS) {
          remove_keys(root); /* Half a registration would trip the hosts that scan for it. */
          return status;
        }
      }
    }
  }
  return ERROR_SUCCESS;
}

/* Wine gives a user one view for both, until this key exists. On Windows it is reserved. */
static void part_users_views_under_wine(void) {
  HKEY key;
  if (platform_is_wine() &&
      RegCreateKeyExW(HKEY_CURRENT_USER, L"" CLASSES "Wow6432Node", 0, NULL, 0,
                      KEY_READ | KEY_WOW64_64KEY, NULL, &key, NULL) == ERROR_SUCCESS) {
    RegCloseKey(key);
  }
}

static bool windows_is_64_bit(void) {
  SYSTEM_INFO system;
  GetNativeSystemInfo(&system);
  return system.wProcessorArchitecture != PROCESSOR_ARCHITECTURE_INTEL;
}

STDAPI DllRegisterServer(void) {
  if (!windows_is_64_bit()) {
    log_line(L"Fugax needs 64-bit Windows, even for a 32-bit simulator. Nothing was registered.");
    return HRESULT_FROM_WIN32(ERROR_EXE_MACHINE_TYPE_MISMATCH);
  }
  LSTATUS status = write_keys(HKEY_LOCAL_MACHINE);
  if (status == ERROR_SUCCESS) {
    remove_keys(HKEY_CURRENT_USER); /* An older registration there would hide this one. */
  } else if (status == ERROR_ACCESS_DENIED) {
    part_users_views_under_wine();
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
