#include "log.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <windows.h>

enum { LONGEST_LINE = 8000, LONGEST_PATH = 1024, LARGEST_FILE = 16 << 20 };

static bool find_log(wchar_t path[static LONGEST_PATH]) {
  const DWORD room = LONGEST_PATH - 32;
  DWORD length = GetEnvironmentVariableW(L"LOCALAPPDATA", path, room);
  if (length == 0 || length >= room) {
    length = GetTempPathW(room, path);
  }
  if (length == 0 || length >= room) {
    return false;
  }
  wcscat(path, L"\\Fugax");
  CreateDirectoryW(path, NULL);
  wcscat(path, L"\\fugax.log");
  return true;
}

static void set_aside_if_large(const wchar_t *path) {
  WIN32_FILE_ATTRIBUTE_DATA file;
  if (GetFileAttributesExW(path, GetFileExInfoStandard, &file) &&
      file.nFileSizeLow > LARGEST_FILE) {
    wchar_t older[LONGEST_PATH];
    MoveFileExW(path, wcscat(wcscpy(older, path), L".old"), MOVEFILE_REPLACE_EXISTING);
  }
}

static void append(const char *bytes, DWORD count) {
  wchar_t path[LONGEST_PATH];
  if (!find_log(path)) {
    return;
  }
  set_aside_if_large(path);
  HANDLE file =
      CreateFileW(path, FILE_APPEND_DATA, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                  NULL, OPEN_ALWAYS, FILE_ATTRIBUTE_NORMAL, NULL);
  if (file != INVALID_HANDLE_VALUE) {
    WriteFile(file, bytes, count, &count, NULL);
    CloseHandle(file);
  }
}

static bool is_control(wchar_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0x2028 || c == 0x2029;
}

void log_line(const wchar_t *format, ...) {
  wchar_t line[LONGEST_LINE + 3] = {0};
  SYSTEMTIME now;
  GetLocalTime(&now);
  int stamp =
      _snwprintf(line, LONGEST_LINE, L"%04d-%02d-%02d %02d:%02d:%02d [%lu] ", now.wYear, now.wMonth,
                 now.wDay, now.wHour, now.wMinute, now.wSecond, GetCurrentProcessId());
  va_list arguments;
  va_start(arguments, format);
  _vsnwprintf(line + stamp, LONGEST_LINE - stamp, format, arguments);
  va_end(arguments);
  for (wchar_t *c = line; *c; c++) {
    if (is_control(*c)) {
      *c = L' ';
    }
  }
  char utf8[3 * ARRAYSIZE(line)];
  if (WideCharToMultiByte(CP_UTF8, 0, line + stamp, -1, utf8, sizeof utf8, NULL, NULL) > 0) {
    log_tell_listener(utf8);
  }
  wcscat(line, L"\r\n");
  int size = WideCharToMultiByte(CP_UTF8, 0, line, -1, utf8, sizeof utf8, NULL, NULL);
  if (size > 0) {
    /* Appending is not atomic everywhere, and threads would write over each other's lines. */
    static SRWLOCK writing = SRWLOCK_INIT;
    AcquireSRWLockExclusive(&writing);
    append(utf8, size - 1);
    ReleaseSRWLockExclusive(&writing);
  }
}
