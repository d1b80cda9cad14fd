/* child PACKAGE: checks the process that holds Java for a host: that it is private, carries values
   of any size, leaves errors when it is killed, and ends with its host. The package must have three
   compounds. It prints nothing unless a check fails. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "processes.h"
#include "unit.h"
/* It needs windows.h first. */
#include <winternl.h>

enum { PATIENCE_MILLISECONDS = 60000, HIGHEST_HANDLE = 4096 };
static const double Z[] = {0.5, 0.3, 0.2};
static const wchar_t *name;
static Package *package;
static Material *material;

static void open_and_flash(void) {
  package = package_open(name);
  material = material_new(package->compounds, &package->ids);
  package_flash(package, material, Z, (Given){L"temperature", 300}, (Given){L"pressure", 2e6});
}

static void close_both(void) {
  package_close(package);
  EXPECT(release(material) == 0);
}

static const wchar_t *ask(HANDLE handle, int question, void *answer, ULONG size) {
  NTSTATUS(WINAPI * query_object)
  (HANDLE, int, void *, ULONG, ULONG *) =
      (void *)GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "NtQueryObject");
  memset(answer, 0, size);
  query_object(handle, question, answer, size - sizeof(wchar_t), NULL);
  return ((UNICODE_STRING *)answer)->Length > 0 ? ((UNICODE_STRING *)answer)->Buffer : L"";
}

/* Files, registry keys, and what Wine's own libraries open in any process. */
static bool is_the_systems(const wchar_t *type, const wchar_t *title) {
  return (*type && wcsstr(L"Key Directory WindowStation Desktop KeyedEvent", type)) ||
         wcsstr(title, L"\\??\\") == title || wcsstr(title, L"wine") || wcsstr(title, L"__WINE") ||
         wcsstr(title, L"PowerProfileRegistrySemaphore");
}

/* It holds nothing else with a name to be opened by. A socket would be \Device\Afd. */
static void check_privacy(void) {
  SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
  HANDLE not_for_children = CreateEventW(&inherited, TRUE, FALSE, L"The host's own");
  open_and_flash();
  HANDLE server = server_of(GetCurrentProcessId());
  EXPECT(server && !GetModuleHandleW(L"jvm.dll"));
  int sections = 0;
  for (uintptr_t value = 4; value <= HIGHEST_HANDLE; value += 4) {
    HANDLE handle;
    if (DuplicateHandle(server, (HANDLE)value, GetCurrentProcess(), &handle, 0, FALSE,
                        DUPLICATE_SAME_ACCESS)) {
      static UNICODE_STRING first[256], second[256];
      const wchar_t *type = ask(handle, ObjectTypeInformation, first, sizeof first);
      const wchar_t *title = ask(handle, ObjectNameInformation, second, sizeof second);
      if (*title && !is_the_systems(type, title)) {
        fail("The child holds the %ls %ls.", type, title);
      }
      sections += wcscmp(type, L"Section") == 0;
      CloseHandle(handle);
    }
  }
  EXPECT(sections >= 2);
  close_both();
  CloseHandle(server);
  CloseHandle(not_for_children);
}

/* A text of 3 MB goes in, out to a stream, back from it, and out again. */
static void check_long_values(void) {
  enum { LENGTH = 1500000 };
  BSTR description = SysAllocStringLen(NULL, LENGTH), again;
  for (int i = 0; i < LENGTH; i++) {
    description[i] = L'a' + i % 23;
  }
  ICapeUnit *unit = separator_new(), *twin = separator_new();
  ICapeIdentification *one = QUERY(unit, ICapeIdentification);
  ICapeIdentification *other = QUERY(twin, ICapeIdentification);
  MUST(one, put_ComponentDescription, description);
  IStream *bytes = bytes_new();
  save_to(unit, bytes);
  bytes_seek(bytes, 0);
  load_from(twin, bytes);
  MUST(other, get_ComponentDescription, &again);
  EXPECT(is_text(again, description));
  SysFreeString(description);
  release(one), release(other);
  EXPECT(release(bytes) == 0 && release(unit) == 0 && release(twin) == 0);
}

static void kill_server(void) {
  material->on_read = NULL;
  kill_process(server_of(GetCurrentProcessId()));
}

static void expect_errors(void) {
  static const char ENDED[] = "fugax-server.exe, has ended";
  EXPECT(CALL(package->equilibrium, CalcEquilibrium, AT_T, AT_P, NULL) == ECapeUnknownHR);
  IErrorInfo *error;
  BSTR words;
  EXPECT(GetErrorInfo(0, &error) == S_OK && CALL(error, GetDescription, &words) == S_OK);
  EXPECT(strstr(utf8(words), ENDED) && strstr(error_description(package->object), ENDED));
  SysFreeString(words);
  release(error);
  EXPECT(material->references == 1);

  VARIANT list = GARBAGE;
  EXPECT(CALL(package->compounds, GetConstPropList, &list) == ECapeUnknownHR &&
         list.vt == VT_EMPTY);
  EXCEPINFO exception;
  LONG count = 7;
  EXPECT(CALL(package->compounds, GetNumCompounds, &count) == ECapeUnknownHR && count == 0);
  EXPECT(invoke(package->object, L"GetNumCompounds", DISPATCH_METHOD, 0, NULL, &list, &exception) ==
         DISP_E_EXCEPTION);
  EXPECT(exception.scode == ECapeUnknownHR && strstr(utf8(exception.bstrDescription), ENDED));
}

static DWORD WINAPI flash_until_it_fails(void *own) {
  LONG count;
  while (CALL(((Package *)own)->compounds, GetNumCompounds, &count) == S_OK) {
  }
  EXPECT(strstr(error_description(((Package *)own)->object), "has ended"));
  return 0;
}

/* Each new package then comes from a new process. */
static void check_killing(void) {
  open_and_flash();
  kill_server();
  expect_errors();
  close_both();

  open_and_flash();
  Package *busy = package_open(name);
  HANDLE workers[3];
  for (size_t i = 0; i < ARRAYSIZE(workers); i++) {
    workers[i] = CreateThread(NULL, 0, flash_until_it_fails, busy, 0, NULL);
  }
  material->on_read = kill_server; /* In the middle of a call. */
  EXPECT(CALL(package->equilibrium, CalcEquilibrium, AT_T, AT_P, NULL) == ECapeUnknownHR);
  EXPECT(WaitForMultipleObjects(ARRAYSIZE(workers), workers, TRUE, PATIENCE_MILLISECONDS) == 0);
  expect_errors();
  package_close(busy);
  close_both();
}

/* A host of its own, which says when it has flashed, and then ends or stays inside a call. */
static void stay(void) { Sleep(INFINITE); }

static int be_host(const wchar_t *ending) {
  open_and_flash();
  SetEvent(OpenEventW(EVENT_ALL_ACCESS, FALSE, L"Flashed"));
  if (wcscmp(ending, L"killed") == 0) {
    material->on_read = stay;
    CALL(package->equilibrium, CalcEquilibrium, AT_T, AT_P, NULL);
  }
  WaitForSingleObject(OpenEventW(EVENT_ALL_ACCESS, FALSE, L"Seen"), INFINITE);
  return 0;
}

static void check_it_ends_with_its_host(const wchar_t *ending) {
  HANDLE flashed = CreateEventW(NULL, FALSE, FALSE, L"Flashed");
  HANDLE seen = CreateEventW(NULL, FALSE, FALSE, L"Seen");
  wchar_t program[MAX_PATH], command[256] = {0};
  GetModuleFileNameW(NULL, program, ARRAYSIZE(program));
  _snwprintf(command, ARRAYSIZE(command) - 1, L"child \"%ls\" %ls", name, ending);
  PROCESS_INFORMATION host;
  EXPECT(CreateProcessW(program, command, NULL, NULL, FALSE, 0, NULL, NULL,
                        &(STARTUPINFOW){.cb = sizeof(STARTUPINFOW)}, &host));
  EXPECT(WaitForSingleObject(flashed, PATIENCE_MILLISECONDS) == WAIT_OBJECT_0);
  HANDLE server = server_of(host.dwProcessId);
  EXPECT(server && WaitForSingleObject(server, 0) == WAIT_TIMEOUT);
  if (wcscmp(ending, L"killed") == 0) {
    kill_process(host.hProcess);
  } else {
    SetEvent(seen);
  }
  EXPECT(WaitForSingleObject(server, PATIENCE_MILLISECONDS) == WAIT_OBJECT_0);
}

int wmain(int count, wchar_t **arguments) {
  EXPECT(count >= 2);
  name = arguments[1];
  CoInitializeEx(NULL, COINIT_MULTITHREADED);
  if (count == 3) {
    return be_host(arguments[2]);
  }
  check_privacy();
  check_long_values();
  check_killing();
  check_it_ends_with_its_host(L"killed");
  check_it_ends_with_its_host(L"exits");
  CoUninitialize();
  return 0;
}
