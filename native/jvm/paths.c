#include "paths.h"

#include <windows.h>

#include "log.h"

extern IMAGE_DOS_HEADER __ImageBase;

Path path_of_library(void) {
  Path path = {0};
  DWORD length = GetModuleFileNameW((HMODULE)&__ImageBase, path.text, ARRAYSIZE(path.text));
  return length < ARRAYSIZE(path.text) ? path : (Path){0};
}

Path path_of_product(void) {
  Path path = path_of_library();
  wchar_t *last = wcsrchr(path.text, L'\\');
  if (last) {
    *last = L'\0';
  }
  return path;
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

bool path_suits_java(Path folder) {
  BOOL lost = FALSE;
  char narrow[4 * ARRAYSIZE(folder.text)];
  if (GetACP() != CP_UTF8) {
    WideCharToMultiByte(CP_ACP, WC_NO_BEST_FIT_CHARS, folder.text, -1, narrow, sizeof narrow, NULL,
                        &lost);
  }
  if (lost) {
    log_line(
        L"Java cannot load libraries from %ls: the path has characters outside this "
        L"computer's code page, %u. Move the folder.",
        folder.text, GetACP());
  }
  return !lost;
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
