@echo off
rem Starts the Traccia workbench. Its argument, if any, is a folder of .rail files to open.
setlocal
set "java=javaw"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\javaw"
if not defined TRACCIA_WORKSPACE set "TRACCIA_WORKSPACE=%USERPROFILE%\traccia-workspace"
set "folder="
if not "%~1"=="" set "folder=%~f1\."
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%j"
start "Traccia" "%java%" "-Dtraccia.folder=%folder%" %TRACCIA_OPTS% -jar "%launcher%" -data "%TRACCIA_WORKSPACE%"
