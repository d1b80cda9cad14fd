#include "map.h"

#include <stdlib.h>

typedef struct Entry {
  struct Entry *next;
  int64_t key;
  int64_t value;
} Entry;

/* The link to the key's entry, or the end of its chain. */
static Entry **link_to(Map *map, int64_t key) {
  Entry **link = &map->buckets[(uint64_t)key % MAP_BUCKETS];
  while (*link && (*link)->key != key) {
    link = &(*link)->next;
  }
  return link;
}

int64_t map_get(Map *map, int64_t key) {
  Entry *entry = *link_to(map, key);
  return entry ? entry->value : 0;
}

bool map_set(Map *map, int64_t key, int64_t value) {
  Entry **link = link_to(map, key), *entry = *link;
  if (value == 0) {
    *link = entry ? entry->next : NULL;
    free(entry);
    return true;
  }
  if (!entry && !(entry = *link = calloc(1, sizeof *entry))) {
    return false;
  }
  entry->key = key;
  entry->value = value;
  return true;
}

int64_t map_find(Map *map, bool (*test)(int64_t value)) {
  for (int i = 0; i < MAP_BUCKETS; i++) {
    for (Entry *entry = map->buckets[i]; entry; entry = entry->next) {
      if (test(entry->value)) {
        return entry->key;
      }
    }
  }
  return 0;
}
