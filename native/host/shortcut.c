/* shortcut LINK: opens a shortcut as the Start menu does, and closes the editor that it shows. */
#include "support.h"

int wmain(int count, wchar_t **arguments) {
  EXPECT(count == 2 && SUCCEEDED(CoInitializeEx(NULL, COINIT_APARTMENTTHREADED)));
  SHELLEXECUTEINFOW link = {.cbSize = sizeof link,
                            .fMask = SEE_MASK_FLAG_NO_UI,
                            .lpFile = arguments[1],
                            .nShow = SW_SHOWNORMAL};
  EXPECT(ShellExecuteExW(&link));
  HWND editor = NULL;
  for (int tries = 0; tries < 2400 && !IsWindowVisible(editor); tries++) {
    Sleep(50);
    editor = FindWindowW(NULL, L"Fugax package editor");
  }
  EXPECT(IsWindowVisible(editor));
  DWORD number, status;
  GetWindowThreadProcessId(editor, &number);
  HANDLE process = OpenProcess(SYNCHRONIZE | PROCESS_QUERY_INFORMATION, FALSE, number);
  EXPECT(process && PostMessageW(editor, WM_CLOSE, 0, 0));
  EXPECT(WaitForSingleObject(process, 60000) == WAIT_OBJECT_0);
  EXPECT(GetExitCodeProcess(process, &status) && status == 0);
  return 0;
}
