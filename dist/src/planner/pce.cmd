@echo off
setlocal
set "PCE_JAVA=java"
if defined JAVA_HOME set "PCE_JAVA=%JAVA_HOME%\bin\java"
"%PCE_JAVA%" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.flexgrid.pce.planner.Main %*
