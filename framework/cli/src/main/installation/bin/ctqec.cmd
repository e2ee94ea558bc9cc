@echo off
rem Starts ctqec. It needs Java 17 or later, from JAVA_HOME or the PATH.
rem
rem   CTQEC_JAVA_OPTS   more options for the JVM, such as -Xmx8g
rem   CTQEC_PLUGINS     more plugin folders, separated by semicolons
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME goto home
where /q java.exe || goto missing
goto found

:home
set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" goto missing

:found
rem The JVM refuses to start with two collectors, so any option about them replaces ours.
set "collector=-XX:+UseSerialGC -XX:MaxNewSize=64m"
set "given=%CTQEC_JAVA_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS% %_JAVA_OPTIONS%"
set "given=%given:"=%"
if not "%given:GC=%"=="%given%" set "collector="

"%java%" "@%~dp0..\lib\jvm.options" %collector% %CTQEC_JAVA_OPTS% -cp "%~dp0..\lib\*" org.ctqec.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo ctqec: no Java found; install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b 1
