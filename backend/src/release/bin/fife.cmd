@echo off
rem Starts Fife. JAVA_HOME picks the Java; FIFE_JAVA_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "FIFE_JAVA=java.exe"
if not defined JAVA_HOME goto search
set "FIFE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%FIFE_JAVA%" goto start
goto missing

:search
where /q java.exe
if errorlevel 1 goto missing

:start
"%FIFE_JAVA%" %FIFE_JAVA_OPTS% -jar "%~dp0..\lib\fife.jar" %*
exit /b %errorlevel%

:missing
echo fife: Java, version 17 or later, is needed, but it was not found. Install it, or set JAVA_HOME. 1>&2
exit /b 1
