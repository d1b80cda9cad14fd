@echo off
rem The fugax command of the Windows product, on the Java runtime beside it or else in JAVA_HOME.
setlocal DisableDelayedExpansion
set "FUGAX_JAVA=%~dp0runtime\bin\fugax-java.exe"
if not exist "%FUGAX_JAVA%" set "FUGAX_JAVA=%~dp0runtime\bin\java.exe"
if not exist "%FUGAX_JAVA%" set "FUGAX_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%FUGAX_JAVA%" goto nojava
rem A damaged archive of classes is passed over, and Java's word on that stays out of the output.
set "FUGAX_OPTIONS=-XX:+UseSerialGC -XX:+VerifySharedSpaces -Xlog:disable -Xlog:all=warning:stderr"
"%FUGAX_JAVA%" %FUGAX_OPTIONS% --enable-native-access=ALL-UNNAMED -jar "%~dp0fugax.jar" %*
exit /b %ERRORLEVEL%

:nojava
echo fugax: the Java runtime is missing. Install Fugax again, or unpack the whole zip. 1>&2
exit /b 2
