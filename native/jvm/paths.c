#include "paths.h"

#include <windows.h>

#include "log.h"

extern IMAGE_DOS_HEADER __ImageBase;

static Path path_of_library(void) {
  Path path = {0};
  DWORD length = GetModuleFileNameW((HMODULE)&__ImageBase, path.text, ARRAYSIZE(path.text));
  return length < ARRAYSIZE(path.text) ? path : (Path){0};
}

static Path folder_of(Path path) {
  wchar_t *last = wcsrchr(path.text, L'\\');
  if (last) {
    *last = L'\0';
  }
  return path;
}

Path path_of_product(void) {
  Path folder = folder_of(path_of_library());
  return sizeof(void *) < 8 ? folder_of(folder) : folder;
}

void path_pin_library(void) {
  HMODULE self;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                     (const wchar_t *)&__ImageBase, &self);
}

Path path_join(Path folder, const wchar_t *name) {
  size_t length = wcslen(folder.text);
  if (length == 0 || length + 1 + wcslen(name) >= ARRAYSIZE(folder.text)) {
    return (Path){0};
  }
  if (folder.text[length - 1] != L'\\') {
    wcscat(folder.text, L"\\");
  }
  wcscat(folder.text, name);
  return folder;
}

bool path_exists(Path path) { return GetFileAttributesW(path.text) != INVALID_FILE_ATTRIBUTES; }

bool path_fits_code_page(Path path) {
  BOOL lost = FALSE;
  char narrow[4 * ARRAYSIZE(path.text)];
  if (GetACP() != CP_UTF8) {
    WideCharToMultiByte(CP_ACP, WC_NO_BEST_FIT_CHARS, path.text, -1, narrow, sizeof narrow, NULL,
                        &lost);
  }
  return !lost;
}

bool path_suits_java(Path folder) {
  bool fits = path_fits_code_page(folder);
  if (!fits) {
    log_line(
        L"Java cannot load libraries from %ls: the path has characters outside this "
        L"computer's code page, %u. Move the folder.",
        folder.text, GetACP());
  }
  return fits;
}

/* On Windows, Java keeps the working directory that it started in. */
const char *path_for_java(const char *path, char *buffer, size_t size) {
  Path given, full;
  if (!MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, given.text,
                           ARRAYSIZE(given.text))) {
    return path;
  }
  DWORD length = GetFullPathNameW(given.text, ARRAYSIZE(full.text), full.text, NULL);
  bool fits = length > 0 && length < ARRAYSIZE(full.text) &&
              WideCharToMultiByte(CP_UTF8, 0, full.text, -1, buffer, (int)size, NULL, NULL);
  return fits ? buffer : path;
}
