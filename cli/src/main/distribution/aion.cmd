@echo off
rem Starts the aion command. AION_JAVA_OPTIONS adds options for the JVM.
setlocal DisableDelayedExpansion

set "AION_JAVA=java.exe"
if defined JAVA_HOME set "AION_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%J in (java.exe) do set "AION_JAVA=%%~$PATH:J"
if not exist "%AION_JAVA%" goto missing

rem With --memory, the command keeps to that size itself, so Java may allow it nearly all there is.
set "AION_HEAP="
:scan
if "%~1"=="--memory" set "AION_HEAP=-XX:MaxRAMPercentage=90"
shift /1
if not "%~1"=="" goto scan

rem The JVM's own warnings would go to standard output, which belongs to the result.
"%AION_JAVA%" -XX:+UseSerialGC -Xlog:disable %AION_HEAP% %AION_JAVA_OPTIONS% -cp "%~dp0..\lib\*" dev.aion.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo aion: cannot find Java. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b 2
