#include "callbacks.h"

#include "../../com/apartments.h"
#include "../../com/modal.h"
#include "../objects.h"
#include "child.h"

static void call_object(Line *line, Message *request, Message *reply) {
  void *object = take_object(&line->channel, request, LENT);
  int slot = take_int(request);
  Frame frame;
  frame_open(&frame, &line->channel, request);
  if (!request->failed) {
    void *arguments[MOST_HOST_ARGUMENTS];
    for (int i = 0; i < MOST_HOST_ARGUMENTS; i++) {
      arguments[i] = pointer_in(frame.cells[i]);
    }
    if (slot == ADD_REF_SLOT || slot == RELEASE_SLOT) {
      child_count_reference(line->child, object, slot == ADD_REF_SLOT ? 1 : -1);
    }
    int signature = find_host_signature(frame.signature.letters);
    HRESULT result = call_from_any_apartment(signature, object, slot, arguments);
    message_reply(reply, result);
    put_outputs(&frame, &line->channel, reply, result);
  }
  frame_close(&frame);
}

typedef struct {
  Line *line;
  int64_t flag; /* An address in the child. */
} Dialog;

static bool is_finished(const void *context) {
  const Dialog *dialog = context;
  Message message;
  message_open(&message);
  message_begin(&message, IS_FINISHED);
  put_long(&message, dialog->flag);
  bool finished = !line_ask(dialog->line, &message) || take_int(&message) != S_FALSE;
  message_close(&message);
  return finished;
}

void answer_child(Channel *channel, Subject subject, Message *request, Message *reply) {
  Line *line = (Line *)channel;
  message_reply(reply, S_OK);
  if (subject == CALL) {
    call_object(line, request, reply);
  } else if (subject == FIND_OWNER) {
    AllowSetForegroundWindow(GetProcessId(line->child->process)); /* For the dialog to come. */
    put_int(reply, HandleToLong(find_owner_window()));
  } else if (subject == WAIT_MODALLY) {
    HWND owner = LongToHandle(take_int(request));
    wait_modally(owner, is_finished, &(Dialog){line, take_long(request)});
  }
}
