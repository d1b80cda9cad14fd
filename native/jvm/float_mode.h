/* The JVM expects masked floating-point exceptions and rounding to nearest. Delphi and Fortran
   hosts often choose otherwise, and expect to find their choice again when a call returns. */
#ifndef FUGAX_FLOAT_MODE_H
#define FUGAX_FLOAT_MODE_H

#include <stdint.h>

typedef struct {
  uint32_t sse;
  uint16_t x87;
} FloatMode;

static inline void float_mode_set(FloatMode mode) {
  /* An x87 flag left raised would trap as soon as it is unmasked. */
  __asm__ volatile("fnclex; fldcw %0; ldmxcsr %1" : : "m"(mode.x87), "m"(mode.sse) : "memory");
}

/* Sets the mode in which Windows starts a thread, and returns the one that it replaced. */
static inline FloatMode float_mode_mask(void) {
  const FloatMode masked = {.sse = 0x1F80, .x87 = 0x027F};
  const uint32_t sse_flags = 0x3F;
  FloatMode before;
  __asm__ volatile("fnstcw %0; stmxcsr %1" : "=m"(before.x87), "=m"(before.sse) : : "memory");
  /* Setting is slow, and follows every call of a host's material. */
  if (before.x87 != masked.x87 || (before.sse & ~sse_flags) != masked.sse) {
    float_mode_set(masked);
  }
  return before;
}

#endif
