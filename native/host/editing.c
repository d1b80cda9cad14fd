/* editing PACKAGE: a host with a window calls Edit twice, while a second thread plays the user, who
   adds a compound and accepts, then adds another and cancels. If the editor is in a process of its
   own, that is then killed behind the host's back. */
#include <stdio.h>

#include "processes.h"
#include "simulator.h"

static const wchar_t EDITOR[] = L"Fugax package editor";
static HWND host;
static volatile LONG paints;

#define AWAIT(condition)                                        \
  do {                                                          \
    for (int tries = 0; tries < 1200 && !(condition); tries++) { \
      Sleep(50);                                                \
    }                                                           \
    EXPECT(condition);                                          \
  } while (0)

static LRESULT CALLBACK on_message(HWND window, UINT message, WPARAM w, LPARAM l) {
  if (message == WM_PAINT) {
    InterlockedIncrement(&paints);
  }
  return DefWindowProcW(window, message, w, l);
}

static void key(BYTE code, DWORD flags) {
  keybd_event(code, (BYTE)MapVirtualKeyW(code, MAPVK_VK_TO_VSC), flags, 0);
  Sleep(30);
}

static void press(BYTE modifier, BYTE code) {
  if (modifier) {
    key(modifier, 0);
  }
  key(code, 0);
  key(code, KEYEVENTF_KEYUP);
  if (modifier) {
    key(modifier, KEYEVENTF_KEYUP);
  }
}

/* Swing drops the keys that come before it has placed the focus, and gives no sign of that. */
static HWND await_front(const wchar_t *title) {
  HWND window;
  AWAIT((window = FindWindowW(NULL, title)) && window == GetForegroundWindow());
  Sleep(3000);
  return window;
}

static void add_compound(const char *capitals) {
  HWND editor = await_front(EDITOR);
  EXPECT(GetWindow(editor, GW_OWNER) == host);
  EXPECT(!IsWindowEnabled(host));
  LONG before = paints;
  InvalidateRect(host, NULL, TRUE);
  AWAIT(paints > before);
  for (; *capitals; capitals++) {
    press(0, *capitals);
  }
  press(0, VK_RETURN);
}

static DWORD WINAPI accept_water(void *unused) {
  (void)unused;
  add_compound("WATER");
  press(VK_CONTROL, VK_RETURN);
  return 0;
}

static DWORD WINAPI cancel_argon(void *unused) {
  (void)unused;
  add_compound("ARGON");
  press(0, VK_ESCAPE);
  HWND question = await_front(L"Fugax");
  press(VK_MENU, 'Y');
  AWAIT(!IsWindowVisible(question));
  return 0;
}

static DWORD WINAPI kill_editor(void *unused) {
  (void)unused;
  AWAIT(FindWindowW(NULL, EDITOR) && !IsWindowEnabled(host));
  kill_process(server_of(GetCurrentProcessId()));
  return 0;
}

static void lose_editor(Package *package) {
  ICapeUtilities *utilities = QUERY(package->object, ICapeUtilities);
  HANDLE thread = CreateThread(NULL, 0, kill_editor, NULL, 0, NULL);
  EXPECT(CALL(utilities, Edit) == ECapeUnknownHR && IsWindowEnabled(host));
  WaitForSingleObject(thread, INFINITE);
  puts(error_description(utilities));
  release(utilities);
}

static void edit(Package *package, LPTHREAD_START_ROUTINE user) {
  ICapeUtilities *utilities = QUERY(package->object, ICapeUtilities);
  HANDLE thread = CreateThread(NULL, 0, user, NULL, 0, NULL);
  HRESULT result = CALL(utilities, Edit);
  must(result == S_FALSE ? S_OK : result, utilities, "Edit");
  WaitForSingleObject(thread, INFINITE);
  CloseHandle(thread);
  EXPECT(IsWindowEnabled(host) && !FindWindowW(NULL, EDITOR));
  EXPECT(GetActiveWindow() == host);
  LONG count;
  MUST(package->compounds, GetNumCompounds, &count);
  printf("%s, %ld compounds\n", result == S_OK ? "S_OK" : "S_FALSE", count);
  release(utilities);
}

int wmain(int count, wchar_t **arguments) {
  EXPECT(count == 2 && SUCCEEDED(CoInitializeEx(NULL, COINIT_APARTMENTTHREADED)));
  WNDCLASSW kind = {.lpfnWndProc = on_message,
                    .hbrBackground = (HBRUSH)(COLOR_APPWORKSPACE + 1),
                    .lpszClassName = L"Flowsheet"};
  EXPECT(RegisterClassW(&kind));
  host = CreateWindowW(kind.lpszClassName, L"Flowsheet", WS_OVERLAPPEDWINDOW | WS_VISIBLE, 20, 20,
                       600, 400, NULL, NULL, NULL, NULL);
  EXPECT(host && SetForegroundWindow(host));
  Package *package = package_open(arguments[1]);
  edit(package, accept_water);
  edit(package, cancel_argon);
  if (server_of(GetCurrentProcessId())) {
    lose_editor(package);
  }
  package_close(package);
  Sleep(1000); /* Wine can crash if a program exits while a window of its is still being closed. */
  return 0;
}
