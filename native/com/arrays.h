/* Fills a VARIANT with an array in one crossing from Java, where each element would cost one. */
#ifndef FUGAX_ARRAYS_H
#define FUGAX_ARRAYS_H

#include <windows.h>

/* Each takes an empty VARIANT, and returns FALSE if memory runs out. */
BOOL WINAPI put_numbers(VARIANT *variant, const double *values, int count);

/* Each text ends with a zero. An empty one becomes NULL, which the standard reads as UNDEFINED. */
BOOL WINAPI put_strings(VARIANT *variant, const wchar_t *texts, int count);

/* Clears so many VARIANTs, which are then all zero bytes. */
void WINAPI clear_variants(VARIANT *variants, int count);

#endif
