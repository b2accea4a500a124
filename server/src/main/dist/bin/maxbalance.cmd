@echo off
rem Starts maxbalance on Windows. UNTESTED: the tests run on Linux only.
rem JAVA_HOME picks the Java, and JAVA_OPTS adds settings.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xlog:disable -Xlog:all=error:stderr -XX:MaxRAMPercentage=75 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\maxbalance.jar" %*
exit /b %ERRORLEVEL%
