@echo off
rem Runs sapwalk on Windows, with the options of bin/sapwalk. SAPWALK_JAVA_OPTS passes more to Java, such as -Xmx8g.
setlocal EnableExtensions DisableDelayedExpansion

set "lib=%~dp0..\lib"
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" where /q java.exe || goto nojava
if not exist "%java%" set "java=java.exe"

set "options=-XX:MaxRAMPercentage=60 -Xlog:disable -Xlog:all=warning:stderr"
if "%~1"=="gui" goto gui

rem The user's choice of collector or heap sizes stands.
set "collector=-XX:+UseParallelGC"
set "young=-XX:MaxNewSize=256m"
call :given "-XX:+Use.*GC" && set "collector=" && set "young="
call :given "-Xm[xn] RAM Size=" && set "young="
"%java%" %options% "@%lib%\jvm.options" %collector% %young% %SAPWALK_JAVA_OPTS% -jar "%lib%\sapwalk.jar" %*
exit /b %errorlevel%

:gui
rem Shifting would split the arguments at each = and comma.
set arguments=%*
"%java%" %options% %SAPWALK_JAVA_OPTS% -jar "%lib%\sapwalk-gui.jar" %arguments:*gui=%
exit /b %errorlevel%

:given
set | findstr /b /i "SAPWALK_JAVA_OPTS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS=" | findstr /r " %~1" >nul
exit /b %errorlevel%

:nojava
echo sapwalk: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1
