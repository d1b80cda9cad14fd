/* The host's copy of Java's table of interfaces, from which its proxies get their vtables. */
#ifndef FUGAX_INTERFACES_H
#define FUGAX_INTERFACES_H

#include "../arguments.h"

/* An object's interfaces travel as one bit each, in the table's order. IDispatch is the first. */
enum { MOST_INTERFACES = 64 };

typedef struct {
  IID iid;
  Signature signatures[MOST_SLOTS];
  void *vtable[MOST_SLOTS];
} Interface;

typedef struct {
  int count;
  Interface at[MOST_INTERFACES];
} Interfaces;

/* Reads the text of Server.describeInterfaces, and spoils it. */
bool interfaces_read(Interfaces *table, wchar_t *text);

/* -1 if the table lacks it. */
int interfaces_find(const Interfaces *table, const IID *iid);

#endif
