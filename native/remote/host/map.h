/* From 64-bit keys to values other than zero. It starts as all zeros, and has no lock. */
#ifndef FUGAX_MAP_H
#define FUGAX_MAP_H

#include <stdbool.h>
#include <stdint.h>

enum { MAP_BUCKETS = 1021 };

typedef struct {
  struct Entry *buckets[MAP_BUCKETS];
} Map;

/* 0 if there is none. */
int64_t map_get(Map *map, int64_t key);

/* 0 removes the key. False if memory runs out. */
bool map_set(Map *map, int64_t key, int64_t value);

/* Some key whose value passes the test; 0 if there is none. */
int64_t map_find(Map *map, bool (*test)(int64_t value));

#endif
