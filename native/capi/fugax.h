/* The C API of Fugax: libfugax.so on Linux, fugax.dll on Windows. docs/c-api.md is its manual.

   Units are SI and molar, text is UTF-8, and n is a package's number of compounds. Callers own
   every buffer, and the library keeps no pointer to one. Any number of threads may call at once,
   with the same package. A function that fails leaves its outputs alone, unless it says otherwise.
 */
#ifndef FUGAX_H_INCLUDED
#define FUGAX_H_INCLUDED

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What the functions return. fugax_message has the words. */
enum {
  FUGAX_OK = 0,
  FUGAX_INVALID_INPUT = 1, /* A file, name, number or pointer cannot be accepted. */
  FUGAX_NO_SOLUTION = 2,   /* No state in the supported range meets the specification. */
  FUGAX_UNAVAILABLE = 3,   /* A property lacks its data, or a derivative does not exist. */
  FUGAX_NOT_CONVERGED = 4, /* A fault in Fugax: please report the state. */
  FUGAX_SYSTEM_ERROR = 5   /* Java or fugax.jar is missing or damaged, or memory ran out. */
};

/* The phases. LIQUID2 is the denser of two liquids; in a package with "aqueousPhase": true it is
   the liquid that is mostly water, glycol or methanol, even alone. */
enum { FUGAX_VAPOR = 0, FUGAX_LIQUID = 1, FUGAX_LIQUID2 = 2 };

/* A state is an array of FUGAX_STATE_SIZE(n) doubles, and these are its indices. The first eight
   also name what a flash specifies. A phase that the state lacks has zeros, even for its volume. */
enum {
  FUGAX_T = 0,                   /* K */
  FUGAX_P = 1,                   /* Pa */
  FUGAX_H = 2,                   /* J/mol */
  FUGAX_S = 3,                   /* J/(mol K) */
  FUGAX_U = 4,                   /* J/mol */
  FUGAX_V = 5,                   /* m3/mol */
  FUGAX_VAPOR_FRACTION = 6,      /* by moles */
  FUGAX_MASS_VAPOR_FRACTION = 7, /* NaN if a compound that is present has no molar mass */
  FUGAX_PHASE_COUNT = 8,
  FUGAX_PHASE_FRACTION = 9, /* + phase: its share of the moles */
  FUGAX_PHASE_VOLUME = 12,  /* + phase: m3/mol */
  FUGAX_X = 15              /* + phase * n + compound: the mole fraction */
};
#define FUGAX_STATE_SIZE(n) (FUGAX_X + 3 * (n))

/* The options of a flash: 0, or any of these together. */
enum {
  FUGAX_NO_VAPOR = 1, /* The answer is then the best that the other phases can give. */
  FUGAX_NO_LIQUID = 2,
  FUGAX_NO_LIQUID2 = 4,
  FUGAX_NORMAL_BRANCH = 8, /* For a vapor fraction. With neither, the normal one is preferred. */
  FUGAX_RETROGRADE_BRANCH = 16,
  FUGAX_SKIP_ENERGIES = 32, /* H, S and U are NaN, which is quicker and needs no heat capacity. */
  FUGAX_WARNINGS = 64,      /* On success the message holds the state's warnings, one a line. */
  FUGAX_ONE_FEED = 128      /* fugax_flash_many has one feed for all its states. */
};

typedef struct fugax_package fugax_package;

/* Copies what this thread's last call had to say, cut to size bytes with the final zero, and
   returns its whole length. After a success it is empty, or a warning. buffer may be NULL. */
size_t fugax_message(char *buffer, size_t size);

/* Opens a package file, or its text. The first call starts Java. On success the message holds the
   package's warnings, one a line; on failure *package is NULL. */
int fugax_open_file(const char *path, fugax_package **package);
int fugax_open_text(const char *json, fugax_package **package);

/* Frees a package that no thread is using. It ignores NULL, and keeps the message. */
void fugax_close(fugax_package *package);

/* n, or 0 for NULL. It keeps the message. */
int fugax_compound_count(const fugax_package *package);

/* The name of compound 0 to n - 1. A buffer that is too small is an error. */
int fugax_compound_name(const fugax_package *package, int compound, char *buffer, size_t size);

/* A property of one phase, with no flash, by its name in CAPE-OPEN 1.1: "viscosity",
   "density.Dpressure", "fugacity.Dmoles". It has 1, n or n * n values; *count says how many, unless
   count is NULL. The derivative of value i by compound j is at j * n + i. */
int fugax_phase_property(const fugax_package *package, int phase, double t, double p,
                         const double *amounts, const char *name, double *values, size_t capacity,
                         size_t *count);

/* The same for two phases: "surfaceTension" (N/m), "kvalue" or "logKvalue", or a derivative. K is
   the mole fraction in phase over that in other_phase. A derivative by T or P moves both phases;
   one by composition lists the values of phase, then those of other_phase. */
int fugax_two_phase_property(const fugax_package *package, int phase, int other_phase, double t,
                             double p, const double *amounts, const double *other_amounts,
                             const char *name, double *values, size_t capacity, size_t *count);

/* The logarithms of the fugacity coefficients [n], with their derivatives by T [n], by P [n] and by
   the moles in one mole of the phase [n * n]. An output that is NULL is not computed. */
int fugax_ln_phi(const fugax_package *package, int phase, double t, double p, const double *amounts,
                 double *ln_phi, double *by_t, double *by_p, double *by_moles);

/* Flashes amounts [n], which are normalised and may be zero, to two specified values in either
   order: T with P; T or P with H, S, V or a vapor fraction; or U with V.

   guess is NULL or a state's worth of any numbers, and may be the same array as state. An earlier
   answer nearby makes the flash quicker; no guess changes the answer. */
int fugax_flash(const fugax_package *package, int first, double first_value, int second,
                double second_value, int options, const double *amounts, const double *guess,
                double *state);

/* The same, and the state's exact derivatives: 2 + n rows, each laid out as a state. Row 0 is by
   first_value, row 1 by second_value, and row 2 + j by the moles of compound j in one mole of feed.
   Where only some do not exist, such as that of S by an absent compound, the call succeeds, they
   are NaN, and the message says why. */
int fugax_flash_derivatives(const fugax_package *package, int first, double first_value, int second,
                            double second_value, int options, const double *amounts,
                            const double *guess, double *state, double *derivatives);

/* Flashes count states on all cores. amounts, guesses and states hold one after the other; guesses
   may be NULL, or the same array as states. A state that fails is all NaN, and does not disturb
   the others. The result and the message are those of the first that fails. statuses [count],
   unless it is NULL, gets every state's own. */
int fugax_flash_many(const fugax_package *package, size_t count, int first,
                     const double *first_values, int second, const double *second_values,
                     int options, const double *amounts, const double *guesses, double *states,
                     int *statuses);

#ifdef __cplusplus
}
#endif

#endif
