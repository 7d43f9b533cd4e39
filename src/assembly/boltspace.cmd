@echo off
rem Starts Boltspace. JAVA_HOME picks the Java; BOLTSPACE_OPTS holds options for it, such as -Xmx4g.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" %BOLTSPACE_OPTS% -jar "%~dp0lib\boltspace.jar" %*
exit /b %ERRORLEVEL%
