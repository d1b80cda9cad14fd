#include "launch.h"

#include <stdio.h>
#include <stdlib.h>

#include "../../jvm/log.h"
#include "../../jvm/paths.h"

enum { HOST_PROCESS = CHANNEL_HANDLES, HANDLES };

static bool start(Path program, HANDLE handles[static HANDLES], PROCESS_INFORMATION *process) {
  wchar_t command[128] = {0};
  _snwprintf(command, ARRAYSIZE(command) - 1, L"fugax-server %lu %lu %lu %lu",
             HandleToULong(handles[HOST]), HandleToULong(handles[CHILD]),
             HandleToULong(handles[SECTION]), HandleToULong(handles[HOST_PROCESS]));
  SIZE_T size = 0;
  InitializeProcThreadAttributeList(NULL, 1, 0, &size);
  STARTUPINFOEXW startup = {
      {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES | STARTF_FORCEOFFFEEDBACK},
      malloc(size)};
  LPPROC_THREAD_ATTRIBUTE_LIST list = startup.lpAttributeList;
  bool listed = list && InitializeProcThreadAttributeList(list, 1, 0, &size);
  bool started = listed &&
                 UpdateProcThreadAttribute(list, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, handles,
                                           HANDLES * sizeof *handles, NULL, NULL) &&
                 CreateProcessW(program.text, command, NULL, NULL, TRUE,
                                EXTENDED_STARTUPINFO_PRESENT | DETACHED_PROCESS, NULL, NULL,
                                &startup.StartupInfo, process);
  DWORD error = GetLastError();
  if (listed) {
    DeleteProcThreadAttributeList(list);
  }
  free(list);
  SetLastError(error);
  return started;
}

HANDLE launch_child(const Channel *first) {
  HANDLE self = GetCurrentProcess(), handles[HANDLES] = {0};
  bool ready = DuplicateHandle(self, self, self, &handles[HOST_PROCESS], SYNCHRONIZE, TRUE, 0);
  for (int i = 0; ready && i < CHANNEL_HANDLES; i++) {
    ready =
        DuplicateHandle(self, first->handles[i], self, &handles[i], 0, TRUE, DUPLICATE_SAME_ACCESS);
  }
  Path program = path_join(path_of_product(), L"fugax-server.exe");
  PROCESS_INFORMATION process = {0};
  if (ready && start(program, handles, &process)) {
    CloseHandle(process.hThread);
  } else {
    log_line(
        L"Cannot start %ls (Windows error %lu). If it is missing or damaged, install Fugax again. "
        L"If a security policy forbids it, as Defender's against Office's child processes does, "
        L"ask "
        L"an administrator to allow it.",
        program.text, GetLastError());
    process.hProcess = NULL;
  }
  for (int i = 0; i < HANDLES; i++) {
    if (handles[i]) {
      CloseHandle(handles[i]);
    }
  }
  return process.hProcess;
}
