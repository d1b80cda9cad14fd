/* fugax-java.exe and, with WINDOWED, fugax-javaw.exe: the runtime's java.exe and javaw.exe, but
   with UTF-8 as their code page, so that the folder and the arguments may hold any character. They
   stand in runtime\bin and leave the work to its jli.dll, as those two do. */
#include <jni.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

enum { BAD_INPUT = 2, LONGEST_TEXT = 32768 };

/* What jli.dll exports. The runtime has no header for it. */
typedef struct {
  char *text;
  jboolean has_wildcard;
} Argument;
void JLI_InitArgProcessing(jboolean is_tool, jboolean without_argument_files);
void JLI_CmdToArgs(char *command_line);
int JLI_GetStdArgc(void);
Argument *JLI_GetStdArgs(void);
int JLI_Launch(int count, char **arguments, int tool_count, const char **tool_arguments,
               int class_path_count, const char **class_path, const char *version,
               const char *short_version, const char *program, const char *launcher,
               jboolean is_tool, jboolean expands_class_path, jboolean windowed, jint unused);

static int fail(const char *message) {
  if (WINDOWED) {
    MessageBoxA(NULL, message, "Fugax", MB_ICONERROR);
  } else {
    fprintf(stderr, "fugax: %s\n", message);
  }
  return BAD_INPUT;
}

/* The text in the code page, until the next call. Windows before 10 1903 passes over the manifest's
   UTF-8, and may then lose characters. */
static char *narrow(const wchar_t *text, BOOL *lost) {
  static char bytes[3 * LONGEST_TEXT];
  bool utf8 = GetACP() == CP_UTF8;
  *lost = FALSE;
  WideCharToMultiByte(CP_ACP, utf8 ? 0 : WC_NO_BEST_FIT_CHARS, text, -1, bytes, sizeof bytes, NULL,
                      utf8 ? NULL : lost);
  return bytes;
}

/* A program that the Start menu opens has no output, and the command would take that for a fault.
 */
static void discard_if_absent(DWORD stream) {
  if (GetFileType(GetStdHandle(stream)) == FILE_TYPE_UNKNOWN) {
    SetStdHandle(stream, CreateFileW(L"NUL", GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                                     NULL, OPEN_EXISTING, 0, NULL));
  }
}

int main(void) {
  static wchar_t program[LONGEST_TEXT];
  GetModuleFileNameW(NULL, program, ARRAYSIZE(program));
  BOOL lost;
  narrow(program, &lost);
  if (lost) {
    return fail(
        "The path of Fugax's folder has characters outside this computer's code page, which needs "
        "Windows 10 version 1903 or later. Install Fugax in another folder, such as C:\\Fugax.");
  }

  if (WINDOWED) {
    discard_if_absent(STD_OUTPUT_HANDLE);
    discard_if_absent(STD_ERROR_HANDLE);
  }
  JLI_InitArgProcessing(JNI_FALSE, JNI_FALSE);
  JLI_CmdToArgs(narrow(GetCommandLineW(), &lost));
  int count = JLI_GetStdArgc();
  char **arguments = calloc(count + 1, sizeof *arguments);
  if (!arguments) {
    return fail("Out of memory. Close some programs.");
  }
  for (int i = 0; i < count; i++) {
    arguments[i] = JLI_GetStdArgs()[i].text;
  }
  return JLI_Launch(count, arguments, 0, NULL, 0, NULL, "", "", "java", "openjdk", JNI_FALSE,
                    JNI_TRUE, WINDOWED, 0);
}
