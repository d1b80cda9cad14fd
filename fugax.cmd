@echo off
rem Runs Fugax from this checkout, after building target\fugax.jar if it is missing or stale.
setlocal DisableDelayedExpansion
set "FUGAX_ROOT=%~dp0"
set "FUGAX_JAR=%~dp0target\fugax.jar"
set "FUGAX_BUILT=%~dp0target\sources-built.txt"
set "FUGAX_NOW=%~dp0target\sources-%RANDOM%.txt"

set "FUGAX_JAVA="
for %%J in (java.exe) do set "FUGAX_JAVA=%%~$PATH:J"
if exist "%JAVA_HOME%\bin\java.exe" set "FUGAX_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined FUGAX_JAVA goto nojava

rem cmd cannot order two dates, so the sources' dates and sizes are compared with the last build's.
if not exist "%FUGAX_ROOT%target" mkdir "%FUGAX_ROOT%target"
pushd "%FUGAX_ROOT%"
call :list >"%FUGAX_NOW%"
popd
if not exist "%FUGAX_JAR%" goto build
if not exist "%FUGAX_BUILT%" goto build
fc /b "%FUGAX_NOW%" "%FUGAX_BUILT%" >nul
if errorlevel 1 goto build
del "%FUGAX_NOW%"
goto run

:build
if exist "%FUGAX_BUILT%" del "%FUGAX_BUILT%"
set "FUGAX_MAVEN="
for %%M in (mvn.cmd) do set "FUGAX_MAVEN=%%~$PATH:M"
if not defined FUGAX_MAVEN goto nomaven
echo fugax: building target\fugax.jar 1>&2
rem Standard input and output belong to the command, not to the build.
pushd "%FUGAX_ROOT%"
call mvn.cmd -B -q -Dquick -Dmaven.test.skip=true package <nul 1>&2
set "FUGAX_STATUS=%ERRORLEVEL%"
popd
if not "%FUGAX_STATUS%"=="0" goto failed
move /y "%FUGAX_NOW%" "%FUGAX_BUILT%" >nul

:run
"%FUGAX_JAVA%" -XX:+UseSerialGC -jar "%FUGAX_JAR%" %*
exit /b %ERRORLEVEL%

:list
for %%F in (pom.xml) do echo %%~tF %%~zF
for /r src\main %%F in (*) do echo %%~tF %%~zF %%~nxF
exit /b 0

:nojava
echo fugax: Java was not found. Install a JDK, 17 or newer, or set JAVA_HOME. 1>&2
exit /b 2

:nomaven
echo fugax: Maven is needed to build Fugax. Install it and add its bin folder to PATH. 1>&2
del "%FUGAX_NOW%"
exit /b 2

:failed
echo fugax: the build failed; see above. It needs a JDK, 17 or newer, and at first the network. 1>&2
del "%FUGAX_NOW%"
exit /b 2
