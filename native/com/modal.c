#include "modal.h"

enum { POLL_MILLISECONDS = 20 };

typedef struct {
  int count;
  HWND at[64];
} Windows;

static BOOL CALLBACK collect(HWND window, LPARAM list) {
  Windows *open = (Windows *)list;
  if (IsWindowVisible(window) && IsWindowEnabled(window) &&
      open->count < (int)ARRAYSIZE(open->at)) {
    open->at[open->count++] = window;
  }
  return TRUE;
}

/* Those of this thread that take input, the topmost first. */
static Windows open_windows(void) {
  Windows open = {0};
  EnumThreadWindows(GetCurrentThreadId(), collect, (LPARAM)&open);
  return open;
}

HWND WINAPI find_owner_window(void) {
  HWND owner = GetActiveWindow();
  if (!owner) {
    owner = open_windows().at[0];
  }
  DWORD process = 0;
  HWND front = GetForegroundWindow();
  if (!owner && GetWindowThreadProcessId(front, &process) && process == GetCurrentProcessId()) {
    owner = front; /* The host calls from a thread other than that of its windows. */
  }
  return owner;
}

void wait_modally(HWND owner, bool (*is_finished)(const void *dialog), const void *dialog) {
  Windows disabled = open_windows();
  /* Disabling another thread's window waits for that thread, which may be waiting for this one. */
  if (owner && GetWindowThreadProcessId(owner, NULL) != GetCurrentThreadId() &&
      SendMessageTimeoutW(owner, WM_NULL, 0, 0, SMTO_ABORTIFHUNG, 500, NULL)) {
    collect(owner, (LPARAM)&disabled);
  }
  for (int i = 0; i < disabled.count; i++) {
    EnableWindow(disabled.at[i], FALSE);
  }
  bool quit = false;
  int exit_code = 0;
  while (!is_finished(dialog)) {
    MSG message;
    if (!PeekMessageW(&message, NULL, 0, 0, PM_REMOVE)) {
      MsgWaitForMultipleObjects(0, NULL, FALSE, POLL_MILLISECONDS, QS_ALLINPUT);
    } else if (message.message == WM_QUIT) {
      quit = true;
      exit_code = (int)message.wParam;
    } else {
      TranslateMessage(&message);
      DispatchMessageW(&message);
    }
  }
  for (int i = 0; i < disabled.count; i++) {
    EnableWindow(disabled.at[i], TRUE);
  }
  if (owner) {
    SetForegroundWindow(owner);
  }
  if (quit) {
    PostQuitMessage(exit_code); /* It was meant for the host's own loop. */
  }
}
