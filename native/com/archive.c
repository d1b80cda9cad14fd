/* Makes the Java runtime's class-data archive, which shortens every later start. Java finds it by
   its name, and passes over one that is stale or damaged. Only an installation makes it, never a
   simulator. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <windows.h>

#include "../jvm/log.h"
#include "../jvm/paths.h"

#define ARCHIVE L"runtime\\bin\\server\\classes.jsa"

enum { LONGEST_COMMAND = 1024, PATIENCE_MILLISECONDS = 120000 };

static Path in_product(const wchar_t *name) { return path_join(path_of_product(), name); }

/* In the product's folder, so that no argument holds a path that needs quotes or an encoding. */
static bool run_java(const wchar_t *arguments) {
  static const struct {
    const char *text;
    void *unused;
  } options[] = {
#include "../jvm/options.inc"
  };
  wchar_t command[LONGEST_COMMAND] = L"javaw";
  for (size_t i = 0; i < ARRAYSIZE(options); i++) {
    size_t used = wcslen(command);
    _snwprintf(command + used, LONGEST_COMMAND - 1 - used, L" %hs", options[i].text);
  }
  size_t used = wcslen(command);
  _snwprintf(command + used, LONGEST_COMMAND - 1 - used, L" %ls", arguments);

  /* Of our two launchers, the one for a console never waits at a message box. */
  Path folder = path_of_product();
  Path java = in_product(path_fits_code_page(folder) ? L"runtime\\bin\\javaw.exe"
                                                     : L"runtime\\bin\\fugax-java.exe");
  STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES}; /* None. */
  PROCESS_INFORMATION process;
  if (!CreateProcessW(java.text, command, NULL, NULL, FALSE, DETACHED_PROCESS, NULL, folder.text,
                      &startup, &process)) {
    return false;
  }
  DWORD status = 1;
  if (WaitForSingleObject(process.hProcess, PATIENCE_MILLISECONDS) == WAIT_OBJECT_0) {
    GetExitCodeProcess(process.hProcess, &status);
  } else {
    TerminateProcess(process.hProcess, status);
  }
  CloseHandle(process.hThread);
  CloseHandle(process.hProcess);
  return status == 0;
}

/* Java garbles the jar's path in its own list, so the bare name replaces it. */
static bool copy_list(Path from, Path to) {
  static const char SOURCE[] = " source: ";
  FILE *in = _wfopen(from.text, L"r"), *out = _wfopen(to.text, L"w");
  bool copied = in && out;
  for (char line[8192]; copied && fgets(line, sizeof line - 32, in);) {
    char *source = strstr(line, SOURCE);
    if (source) {
      strcpy(source + strlen(SOURCE), "fugax.jar\n");
    }
    copied = fputs(line, out) >= 0;
  }
  if (in) {
    fclose(in);
  }
  return out && fclose(out) == 0 && copied;
}

/* It bears this process's number, since another may be at the same work. */
static Path draft_name(const wchar_t *ending) {
  Path name = {0};
  _snwprintf(name.text, ARRAYSIZE(name.text), ARCHIVE L".%lu.%ls", GetCurrentProcessId(), ending);
  return name;
}

/* It appears whole or not at all. */
static bool make_archive(void) {
  Path loaded = draft_name(L"loaded"), list = draft_name(L"list"), dump = draft_name(L"dump");
  wchar_t rehearsal[256], dumping[256];
  _snwprintf(rehearsal, ARRAYSIZE(rehearsal),
             L"-Xshare:off -XX:DumpLoadedClassList=%ls -cp fugax.jar org.fugax.com.Rehearsal",
             loaded.text);
  _snwprintf(dumping, ARRAYSIZE(dumping),
             L"-Xshare:dump -XX:SharedClassListFile=%ls -XX:SharedArchiveFile=%ls", list.text,
             dump.text);
  loaded = in_product(loaded.text);
  list = in_product(list.text);
  dump = in_product(dump.text);
  Path archive = in_product(ARCHIVE);
  bool made = run_java(rehearsal) && copy_list(loaded, list) && run_java(dumping);
  SetFileAttributesW(dump.text, FILE_ATTRIBUTE_NORMAL); /* Java leaves it read-only. */
  made = made && MoveFileExW(dump.text, archive.text, MOVEFILE_REPLACE_EXISTING);
  DeleteFileW(loaded.text);
  DeleteFileW(list.text);
  DeleteFileW(dump.text);
  return made;
}

/* regsvr32 calls this for /i, and with FALSE for /u /i. */
STDAPI DllInstall(BOOL install, const wchar_t *unused) {
  (void)unused;
  Path archive = in_product(ARCHIVE);
  if (install ? make_archive() : DeleteFileW(archive.text) || !path_exists(archive)) {
    return S_OK;
  }
  log_line(
      L"Cannot %ls %ls, which only shortens the start. Close the programs that use Fugax, check "
      L"that the folder can be written, and run fugax doctor.",
      install ? L"make" : L"remove", archive.text);
  return E_FAIL;
}
