@echo off
rem Runs Traccia from wherever its archive was unpacked.
setlocal

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (
  if not exist "%JAVA%" goto missing
) else (
  where java.exe >nul 2>&1 || goto missing
)

rem Short commands end before the optimising compiler would pay for itself.
set "COMPILER=-XX:+TieredCompilation"
if "%~1"=="check" set "COMPILER=-XX:TieredStopAtLevel=1"
if "%~1"=="format" set "COMPILER=-XX:TieredStopAtLevel=1"

"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData %COMPILER% %TRACCIA_OPTS% -jar "%~dp0..\lib\traccia.jar" %*
exit /b %ERRORLEVEL%

:missing
echo traccia: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 2
