/* Keeps the host's windows alive, but closed to input, while a dialog runs on another thread. */
#ifndef FUGAX_MODAL_H
#define FUGAX_MODAL_H

#include <stdbool.h>
#include <windows.h>

/* The host's window that a dialog should belong to; NULL if it has none. */
HWND WINAPI find_owner_window(void);

/* Disables the owner and this thread's windows, and handles their messages until the dialog is
   finished. */
void wait_modally(HWND owner, bool (*is_finished)(const void *dialog), const void *dialog);

#endif
