#include "hosting.h"

#include <windows.h>

#include "log.h"
#include "paths.h"
#include "runtime.h"

#define BLANKS L" \t"

typedef BOOL(WINAPI *GetPolicy)(HANDLE, int, void *, SIZE_T);

typedef struct {
  wchar_t text[200];
} Setting;

/* Without blanks around it, which cmd's "set" easily leaves. */
static Setting read_setting(void) {
  Setting raw = {0}, setting = {0};
  if (GetEnvironmentVariableW(L"FUGAX_HOSTING", raw.text, ARRAYSIZE(raw.text)) >=
      ARRAYSIZE(raw.text)) {
    return (Setting){L"..."};
  }
  wcscpy(setting.text, raw.text + wcsspn(raw.text, BLANKS));
  for (size_t end = wcslen(setting.text); end > 0 && wcschr(BLANKS, setting.text[end - 1]);) {
    setting.text[--end] = L'\0';
  }
  return setting;
}

static bool says(Setting setting, const wchar_t *word) {
  return CompareStringOrdinal(setting.text, -1, word, -1, TRUE) == CSTR_EQUAL;
}

/* Java's generated code returns in ways that Intel's CET takes for an attack, and Windows then ends
   the process. .NET 9 and later turn it on. */
static bool has_shadow_stacks(void) {
  enum { USER_SHADOW_STACK_POLICY = 15, ENABLED = 1 };
  GetPolicy get_policy = (GetPolicy)(void (*)(void))GetProcAddress(
      GetModuleHandleW(L"kernel32.dll"), "GetProcessMitigationPolicy");
  DWORD flags = 0;
  return get_policy &&
         get_policy(GetCurrentProcess(), USER_SHADOW_STACK_POLICY, &flags, sizeof flags) &&
         (flags & ENABLED);
}

bool hosting_survives_java(void) {
  if (has_shadow_stacks() && !says(read_setting(), L"library")) {
    log_line(
        L"This process has hardware-enforced stack protection, and starting Java would end it. "
        L"Build the program without that (/CETCOMPAT:NO, or CETCompat=false in .NET), or turn it "
        L"off for the program in Windows' Exploit protection.");
    return false;
  }
  return true;
}

static bool can_hold_java(void) {
#ifdef _WIN64
  return !has_shadow_stacks() && path_fits_code_page(path_of_product()) && runtime_is_free_or_fit();
#else
  return false;
#endif
}

Hosting hosting_choose(void) {
  Setting setting = read_setting();
  if (says(setting, L"")) {
    return can_hold_java() ? LIBRARY_HOSTING : PROCESS_HOSTING;
  }
  if (says(setting, L"process")) {
    return PROCESS_HOSTING;
  }
  if (!says(setting, L"library")) {
    log_line(L"FUGAX_HOSTING is \"%ls\". Set it to process or library, or remove it.",
             setting.text);
    return NO_HOSTING;
  }
  if (sizeof(void *) < 8) {
    log_line(L"FUGAX_HOSTING is library, but a 32-bit program cannot hold Java. Remove it.");
    return NO_HOSTING;
  }
  return LIBRARY_HOSTING;
}
