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
intptr_t map_get(Map *map, int64_t key);

/* 0 removes the key. False if memory runs out. */
bool map_set(Map *map, int64_t key, intptr_t value);

/* Empties it, and shows the function each entry. */
void map_drain(Map *map, void (*each)(int64_t key, intptr_t value));

#endif
