/* Checks what a Linux host keeps when Java starts inside it. With an argument, it then divides by
   zero with the trap on and no handler, and must die of that as it would without Fugax. */
#include <fenv.h>
#include <locale.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#include "host.h"

static volatile sig_atomic_t caught;
static sigjmp_buf recovery;

static void note(int number) { caught = number; }

static void recover(int number) { siglongjmp(recovery, number); }

static void divide_by_zero(void) {
  volatile double zero = 0;
  feenableexcept(FE_DIVBYZERO);
  zero = 1 / zero;
}

static __attribute__((noinline)) void use_six_megabytes_of_stack(void) {
  volatile char array[6 << 20];
  for (size_t i = sizeof array; i > 0; i -= 1024) {
    array[i - 1] = 1;
  }
}

static void work(fugax_package *gas) {
  enum { COUNT = 200 };
  static double t[COUNT], p[COUNT], states[COUNT][STATE];
  for (int i = 0; i < COUNT; i++) {
    t[i] = 200 + i;
    p[i] = 40e5;
  }
  OK(fugax_flash_many(gas, COUNT, FUGAX_T, t, FUGAX_P, p, FUGAX_ONE_FEED, FEED, NULL, *states,
                      NULL));
}

/* As the workers of a host that takes its signals on one thread. */
static void work_with_every_signal_blocked(void) {
  sigset_t mask;
  sigfillset(&mask);
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  work(open_gas());
  pthread_sigmask(SIG_SETMASK, NULL, &mask);
  CHECK(sigismember(&mask, SIGUSR2) && sigismember(&mask, SIGINT) && !sigismember(&mask, SIGSEGV));
}

int main(int count, char **arguments) {
  (void)arguments;
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  if (count > 1) {
    work(open_gas());
    divide_by_zero();
    return 0;
  }
  sigset_t none;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, NULL); /* A parent that is Java leaves SIGQUIT blocked. */
  const int own[] = {SIGINT, SIGHUP, SIGQUIT, SIGPIPE, SIGXFSZ, SIGUSR1, SIGUSR2, SIGALRM};
  for (size_t i = 0; i < sizeof own / sizeof *own; i++) {
    signal(own[i], note);
  }
  signal(SIGFPE, recover);
  signal(SIGSEGV, recover);
  struct rlimit limit;
  getrlimit(RLIMIT_STACK, &limit);
  limit.rlim_cur = 8 << 20;
  CHECK(setrlimit(RLIMIT_STACK, &limit) == 0);
  getrlimit(RLIMIT_NOFILE, &limit);
  limit.rlim_cur = 200;
  CHECK(setrlimit(RLIMIT_NOFILE, &limit) == 0);
  setenv("LC_ALL", "C.UTF-8", 1);

  fugax_package *gas = open_gas();
  work(gas);
  join(start(work_with_every_signal_blocked));

  CHECK(!strcmp(setlocale(LC_ALL, NULL), "C"));
  CHECK(getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur == 200);
  for (size_t i = 0; i < sizeof own / sizeof *own; i++) {
    CHECK(raise(own[i]) == 0 && caught == own[i]);
  }
  /* If a thread of Java's took this signal, it would end the process. */
  sigset_t awaited;
  sigemptyset(&awaited);
  sigaddset(&awaited, SIGTERM);
  pthread_sigmask(SIG_BLOCK, &awaited, NULL);
  kill(getpid(), SIGTERM);
  usleep(50000);
  CHECK(sigtimedwait(&awaited, NULL, &(struct timespec){.tv_sec = 10}) == SIGTERM);
  if (!sigsetjmp(recovery, 1)) {
    divide_by_zero();
    CHECK(!"the host's handler gets its trap");
  }
  if (!sigsetjmp(recovery, 1)) {
    int *volatile nowhere = NULL;
    *nowhere = 1;
    CHECK(!"the host's handler gets its fault");
  }
  if (!sigsetjmp(recovery, 1)) {
    use_six_megabytes_of_stack();
  } else {
    CHECK(!"the main thread keeps its stack");
  }
  CHECK(chdir("samples") == 0);
  OK(fugax_open_file("pipeline-gas.json", &gas));
  work(gas);
  return 0;
}
