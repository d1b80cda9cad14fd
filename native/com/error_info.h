/* COM's own record of a thread's last error, from which .NET, VBA and Python take their messages.
 */
#ifndef FUGAX_ERROR_INFO_H
#define FUGAX_ERROR_INFO_H

#include <windows.h>

void WINAPI leave_error(const wchar_t *description);

#endif
