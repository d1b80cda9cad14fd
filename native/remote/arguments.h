/* The arguments of one call, from the caller's memory to the callee's and back. A signature has a
   letter for each:

   i  a 32-bit integer     s  a BSTR          S  an [in, out] BSTR       T  a BSTR result
   d  a double             v  a VARIANT       V  an [in, out] VARIANT    R  a VARIANT result
   g  a GUID               o  an object       r  an object's place       O  an object result
   G  a GUID's place       2, 4, 8  the place of so many bytes
   b  bytes to write       B  room for bytes, as many as the next argument says
   N, D  the names and the ids of GetIDsOfNames
   P, X  the DISPPARAMS and the EXCEPINFO of Invoke

   A null pointer stays one, so that the callee makes the complaint. */
#ifndef FUGAX_ARGUMENTS_H
#define FUGAX_ARGUMENTS_H

#include "../com/signatures.h"
#include "invocation.h"

enum { MOST_ARGUMENTS = 9 };

typedef struct {
  wchar_t letters[MOST_ARGUMENTS + 1];
} Signature;

/* The callee's copy of the arguments. */
typedef struct {
  Signature signature;
  Cell cells[MOST_ARGUMENTS];
  union {
    VARIANT variant;
    BSTR text;
    void *pointer;
    Invocation *invocation;
    EXCEPINFO exception;
  } places[MOST_ARGUMENTS];
} Frame;

/* A result holds garbage on entry, and must be empty after a failure. */
void empty_results(const Signature *signature, const Cell *cells);

/* For the caller. The results are empty in between. */
void put_arguments(Channel *channel, Message *request, const Signature *signature,
                   const Cell *cells);
void take_outputs(Channel *channel, Message *reply, const Signature *signature, const Cell *cells,
                  HRESULT result);

/* For the callee, who closes the frame whether or not the request has failed. */
void frame_open(Frame *frame, Channel *channel, Message *request);
void put_outputs(Frame *frame, Channel *channel, Message *reply, HRESULT result);
void frame_close(Frame *frame);

static inline void *pointer_in(Cell cell) { return (void *)(uintptr_t)cell.integer; }

#endif
