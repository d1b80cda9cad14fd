/* Small things for a COM client that stops at the first surprise. */
#ifndef HOST_SUPPORT_H
#define HOST_SUPPORT_H

#include <stdbool.h>

#include "cape_open_units.h"

enum { MOST_COMPOUNDS = 32, MOST_NAMES = 256, LONGEST_NAME = 80 };

typedef struct {
  int count;
  wchar_t at[MOST_NAMES][LONGEST_NAME];
} Names;

_Noreturn void fail(const char *format, ...);

#define EXPECT(condition) \
  ((condition) ? (void)0 : fail("%s:%d: not so: %s", __FILE__, __LINE__, #condition))

/* Calls a method. If it fails, stops with the description that the object's ECapeUser gives. */
#define MUST(object, method, ...) must(CALL(object, method, ##__VA_ARGS__), object, #method)
void must(HRESULT result, void *object, const char *method);

/* Expects the error's HRESULT, its interface, and a description with the given words in it. */
#define REFUSES(error, words, object, method, ...) \
  refused(CALL(object, method, ##__VA_ARGS__), object, error##HR, &IID_##error, #method, words)
void refused(HRESULT result, void *object, HRESULT wanted, const GUID *iid, const char *method,
             const char *words);

/* Frees the string. */
bool is_text(BSTR actual, const wchar_t *wanted);

#define EXPECT_NEAR(actual, wanted, tolerance) \
  expect_near(actual, wanted, tolerance, __FILE__, __LINE__)
void expect_near(double actual, double wanted, double tolerance, const char *file, int line);

/* The object's description of its last error, in UTF-8, until the next call of this function. */
const char *error_description(void *object);

/* Until the next call of this function. */
const char *utf8(const wchar_t *text);

#define QUERY(object, type) ((type *)query(object, &IID_##type))
void *query(void *object, const GUID *iid); /* NULL if it is not offered. */
ULONG release(void *object);

/* An object of a registered class, which must be in the category. */
#define CREATE(prog_id, category, type) ((type *)create(prog_id, &CATID_##category, &IID_##type))
void *create(const wchar_t *prog_id, const GUID *category, const GUID *iid);
bool is_in_category(const wchar_t *clsid, const GUID *category);

#define EMPTY ((VARIANT){0})
#define GARBAGE {.vt = VT_ARRAY | VT_BSTR, .parray = (SAFEARRAY *)8}

/* For a vtable's slots that the other side has no business to call. */
void unexpected(void);
#define NEVER (void *)unexpected

/* These make values that last until free_temporaries. A NULL text stays NULL. */
BSTR text(const wchar_t *text);
VARIANT texts(int count, const wchar_t *const *values);
VARIANT numbers(int count, const double *values);
void free_temporaries(void);
#define TEXTS(...)                                                    \
  texts(sizeof((const wchar_t *[]){__VA_ARGS__}) / sizeof(wchar_t *), \
        (const wchar_t *[]){__VA_ARGS__})

/* These make values that the caller owns. */
VARIANT new_array(VARTYPE type, int count, const void *values);
VARIANT new_names(const Names *names);

/* The length of an array, which must be zero-based and of exactly this type. */
int length_of(VARIANT array, VARTYPE type);
#define ELEMENTS(array, type) ((type *)V_ARRAY(&(array))->pvData)

/* Copies an array of strings, and clears it. */
void take_names(VARIANT *array, Names *names);
void add_name(Names *names, const wchar_t *name);
int index_of(const Names *names, const wchar_t *name); /* -1 if absent. */

/* A late-bound call, with the arguments in their written order. */
HRESULT invoke(void *object, const wchar_t *member, WORD flags, int count, const VARIANT *arguments,
               VARIANT *result, EXCEPINFO *exception);
VARIANT text_argument(const wchar_t *value);

#endif
