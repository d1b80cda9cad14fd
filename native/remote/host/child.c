#define COBJMACROS
#include "child.h"

#include <stdlib.h>

#include "../../jvm/log.h"
#include "../../jvm/paths.h"
#include "callbacks.h"
#include "launch.h"

static SRWLOCK starting = SRWLOCK_INIT;
static Child *latest;

/* A thread's lines in use, the innermost first. It has two if a call outlives its child. */
static DWORD lines_in_use = TLS_OUT_OF_INDEXES;

/* The first reply comes when Java has started. */
static bool greet(Child *child) {
  Message message;
  message_open(&message);
  message_begin(&message, HELLO);
  put_text(&message, L"" VERSION);
  bool answered = channel_ask(&child->control, &message);
  bool started = answered && SUCCEEDED(take_int(&message)); /* If not, it has logged why. */
  BSTR table = started ? take_text(&message) : NULL;
  bool understood = table && interfaces_read(&child->interfaces, table);
  DWORD status = 0;
  if (!answered && GetExitCodeProcess(child->process, &status)) {
    log_line(
        L"fugax-server.exe ended as it started, with the status 0x%08lX. Run fugax doctor, and "
        L"look whether security software has stopped it.",
        status);
  } else if (started && !understood) {
    log_line(L"fugax.jar is of another version than fugax.dll. Install Fugax again.");
  }
  SysFreeString(table);
  message_close(&message);
  return understood;
}

static Child *start_child(void) {
  Child *child = calloc(1, sizeof *child);
  if (lines_in_use == TLS_OUT_OF_INDEXES) {
    lines_in_use = TlsAlloc();
  }
  if (!child || lines_in_use == TLS_OUT_OF_INDEXES || !channel_create(&child->control)) {
    log_line(L"Cannot start fugax-server.exe: this program has no memory left.");
  } else if ((child->process = child->control.other_process = launch_child(&child->control))) {
    if (greet(child)) {
      path_pin_library(); /* The proxies' vtables lead into it. */
      return child;
    }
    TerminateProcess(child->process, 1);
    CloseHandle(child->process);
  }
  if (child) {
    channel_close(&child->control);
  }
  free(child);
  return NULL;
}

/* No call is under way, and none can begin, so this needs no lock. */
static void clear_away(Child *child) {
  for (Line *line; (line = child->idle); free(line)) {
    child->idle = line->next;
    channel_close(&line->channel);
  }
  channel_close(&child->control);
  CloseHandle(child->process);
}

/* False if the child has ended. If an idle line is wanted and there is one, it is given. */
static bool enter(Child *child, Line **idle) {
  AcquireSRWLockExclusive(&child->lock);
  bool alive = !child->ended;
  child->calls += alive;
  if (alive && idle && (*idle = child->idle)) {
    child->idle = child->idle->next;
  }
  ReleaseSRWLockExclusive(&child->lock);
  return alive;
}

static void leave(Child *child, Line *idle) {
  AcquireSRWLockExclusive(&child->lock);
  if (idle) {
    idle->next = child->idle;
    child->idle = idle;
  }
  bool last = --child->calls == 0 && child->ended;
  ReleaseSRWLockExclusive(&child->lock);
  if (last) {
    clear_away(child);
  }
}

/* Between enter and leave. */
static void note_end(Child *child) {
  AcquireSRWLockExclusive(&child->lock);
  bool known = child->ended;
  child->ended = true;
  ReleaseSRWLockExclusive(&child->lock);
  DWORD status = 0;
  if (!known && GetExitCodeProcess(child->process, &status)) {
    log_line(L"fugax-server.exe has ended with the status 0x%08lX. " CHILD_ENDED_ADVICE, status);
  }
}

static bool is_alive(Child *child) {
  if (!child || !enter(child, NULL)) {
    return false;
  }
  bool alive = WaitForSingleObject(child->process, 0) == WAIT_TIMEOUT;
  if (!alive) {
    note_end(child);
  }
  leave(child, NULL);
  return alive;
}

Child *child_get(void) {
  AcquireSRWLockExclusive(&starting);
  Child *child = latest = is_alive(latest) ? latest : start_child();
  ReleaseSRWLockExclusive(&starting);
  return child;
}

static bool introduce(Child *child, const Channel *channel) {
  Message message;
  message_open(&message);
  message_begin(&message, OPEN_CHANNEL);
  for (int i = 0; i < CHANNEL_HANDLES; i++) {
    HANDLE there = NULL;
    DuplicateHandle(GetCurrentProcess(), channel->handles[i], child->process, &there, 0, FALSE,
                    DUPLICATE_SAME_ACCESS);
    put_int(&message, HandleToLong(there));
  }
  AcquireSRWLockExclusive(&child->control_lock);
  bool answered = channel_ask(&child->control, &message);
  ReleaseSRWLockExclusive(&child->control_lock);
  if (!answered) {
    note_end(child);
  }
  bool opened = answered && SUCCEEDED(take_int(&message));
  message_close(&message);
  return opened;
}

static Line *open_line(Child *child) {
  Line *line = malloc(sizeof *line);
  if (line) {
    *line = (Line){{.other_process = child->process, .answer = answer_child}, .child = child};
    if (!channel_create(&line->channel) || !introduce(child, &line->channel)) {
      channel_close(&line->channel);
      free(line);
      return NULL;
    }
  }
  return line;
}

Line *line_take(Child *child) {
  Line *innermost = TlsGetValue(lines_in_use), *line = innermost;
  while (line && line->child != child) {
    line = line->next;
  }
  if (!line) {
    if (!enter(child, &line)) {
      return NULL;
    }
    if (!line && !(line = open_line(child))) {
      leave(child, NULL);
      return NULL;
    }
    line->next = innermost;
    TlsSetValue(lines_in_use, line);
  }
  line->depth++;
  return line;
}

void line_give(Line *line) {
  if (--line->depth == 0) {
    TlsSetValue(lines_in_use, line->next);
    leave(line->child, line);
  }
}

bool line_ask(Line *line, Message *message) {
  bool answered = !child_has_ended(line->child) && channel_ask(&line->channel, message);
  if (!answered) {
    note_end(line->child);
  }
  return answered;
}

bool child_has_ended(Child *child) { return __atomic_load_n(&child->ended, __ATOMIC_ACQUIRE); }

/* A value of the map has the thread above the count. */
static int64_t this_thread(void) { return (int64_t)GetCurrentThreadId() << 32; }

static bool is_this_threads(int64_t value) { return value - (uint32_t)value == this_thread(); }

void child_count_reference(Child *child, void *object, int change) {
  AcquireSRWLockExclusive(&child->lock);
  int64_t before = map_get(&child->held, (uintptr_t)object);
  int64_t after = (before ? before : this_thread()) + change;
  map_set(&child->held, (uintptr_t)object, (int32_t)after > 0 ? after : 0);
  ReleaseSRWLockExclusive(&child->lock);
}

void child_release_held(Child *child) {
  for (int64_t object = 1; object != 0;) {
    AcquireSRWLockExclusive(&child->lock);
    object = child->ended && child->calls == 0 ? map_find(&child->held, is_this_threads) : 0;
    uint32_t references = (uint32_t)map_get(&child->held, object);
    map_set(&child->held, object, 0);
    ReleaseSRWLockExclusive(&child->lock);
    while (references-- > 0) {
      IUnknown_Release((IUnknown *)(uintptr_t)object);
    }
  }
}
