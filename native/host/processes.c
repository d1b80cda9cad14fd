#include "processes.h"

#include <tlhelp32.h>

HANDLE server_of(DWORD parent) {
  HANDLE list = CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0), found = NULL;
  PROCESSENTRY32W entry = {.dwSize = sizeof entry};
  for (BOOL more = Process32FirstW(list, &entry); more; more = Process32NextW(list, &entry)) {
    if (entry.th32ParentProcessID == parent && wcscmp(entry.szExeFile, L"fugax-server.exe") == 0) {
      EXPECT(!found && (found = OpenProcess(PROCESS_ALL_ACCESS, FALSE, entry.th32ProcessID)));
    }
  }
  CloseHandle(list);
  return found;
}

void kill_process(HANDLE process) {
  EXPECT(process && TerminateProcess(process, 9));
  EXPECT(WaitForSingleObject(process, INFINITE) == WAIT_OBJECT_0);
  CloseHandle(process);
}
