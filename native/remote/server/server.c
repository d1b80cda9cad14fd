/* fugax-server.exe holds Java for one host that cannot. Its arguments are handles that it has
   inherited from that host: those of the first channel, and the host's process. */
#include <stdlib.h>

#include "../../jvm/log.h"
#include "../../jvm/paths.h"
#include "../arguments.h"
#include "../objects.h"
#include "host_calls.h"

enum { LONGEST_TABLE = 8192, NOT_FOR_PEOPLE = 2 };

static HANDLE host_process;

/* There is nothing to save, and Java's own exit could wait for a dialog. */
static DWORD WINAPI end_with_host(void *unused) {
  (void)unused;
  WaitForSingleObject(host_process, INFINITE);
  return TerminateProcess(GetCurrentProcess(), 0);
}

static bool start_thread(LPTHREAD_START_ROUTINE work, void *argument) {
  HANDLE thread = CreateThread(NULL, 0, work, argument, 0, NULL);
  return thread && CloseHandle(thread);
}

static void greet(Message *request, Message *reply) {
  static wchar_t table[LONGEST_TABLE];
  BSTR version = take_text(request);
  bool same = version && wcscmp(version, L"" VERSION) == 0;
  if (!same) {
    log_line(
        L"fugax-server.exe is of "
        L"version " VERSION L", but fugax.dll of %ls. Close this program, and install Fugax again.",
        version);
  }
  SysFreeString(version);
  bool started = same && bridge_start(&REMOTE_HOST) && bridge_describe(table, ARRAYSIZE(table));
  message_reply(reply, started ? S_OK : CO_E_SERVER_EXEC_FAILURE);
  put_text(reply, table);
  /* Java has noted the host's working directory, which could not be removed while we stand in it.
   */
  SetCurrentDirectoryW(path_of_product().text);
}

static void create(Channel *channel, Message *request, Message *reply) {
  BSTR prog_id = take_text(request);
  CLSID clsid;
  take_bytes(request, &clsid, sizeof clsid);
  IUnknown *object = NULL;
  message_reply(reply, prog_id ? bridge_create(prog_id, &clsid, &object) : E_OUTOFMEMORY);
  put_object(channel, reply, object, GIVEN);
  SysFreeString(prog_id);
}

static void call_object(Channel *channel, Message *request, Message *reply) {
  void *object = take_object(channel, request, LENT);
  int type = take_int(request);
  int slot = take_int(request);
  Frame frame;
  frame_open(&frame, channel, request);
  if (!request->failed) {
    HRESULT result = bridge_call_as(object, type, slot, frame.cells);
    BSTR error = host_calls_take_error();
    message_reply(reply, result);
    put_text(reply, error);
    put_outputs(&frame, channel, reply, result);
    SysFreeString(error);
  }
  frame_close(&frame);
}

static DWORD WINAPI serve(void *channel) {
  host_calls_use(channel);
  channel_serve(channel);
  return 0;
}

/* A channel lasts as long as the process. */
static bool open_channel(const Channel *first, Message *request) {
  Channel opened = {.other_process = host_process, .answer = first->answer};
  for (int i = 0; i < CHANNEL_HANDLES; i++) {
    opened.handles[i] = LongToHandle(take_int(request));
  }
  Channel *kept = malloc(sizeof *kept);
  if (kept && channel_join(&opened) && start_thread(serve, memcpy(kept, &opened, sizeof opened))) {
    return true;
  }
  channel_close(&opened);
  free(kept);
  return false;
}

static void answer_host(Channel *channel, Subject subject, Message *request, Message *reply) {
  if (subject == CALL) {
    call_object(channel, request, reply);
  } else if (subject == CREATE) {
    create(channel, request, reply);
  } else if (subject == IS_FINISHED) {
    message_reply(reply, *(volatile LONG *)(intptr_t)take_long(request) ? S_OK : S_FALSE);
  } else if (subject == OPEN_CHANNEL) {
    message_reply(reply, open_channel(channel, request) ? S_OK : E_OUTOFMEMORY);
  } else {
    greet(request, reply);
  }
}

static HANDLE handle_in(const char *argument) {
  HANDLE handle = ULongToHandle(strtoul(argument, NULL, 10));
  SetHandleInformation(handle, HANDLE_FLAG_INHERIT, 0);
  return handle;
}

int WINAPI WinMain(HINSTANCE instance, HINSTANCE previous, char *line, int show) {
  (void)instance, (void)previous, (void)line, (void)show;
  if (__argc != CHANNEL_HANDLES + 2) {
    return NOT_FOR_PEOPLE;
  }
  /* A crash must end the process at once, not show a box while the host waits. */
  SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
  host_process = handle_in(__argv[CHANNEL_HANDLES + 1]);
  Channel first = {.other_process = host_process, .answer = answer_host};
  for (int i = 0; i < CHANNEL_HANDLES; i++) {
    first.handles[i] = handle_in(__argv[i + 1]);
  }
  if (!channel_join(&first) || !start_thread(end_with_host, NULL)) {
    return NOT_FOR_PEOPLE;
  }
  serve(&first);
  return TerminateProcess(GetCurrentProcess(), 0);
}
