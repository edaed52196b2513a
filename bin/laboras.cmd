@echo off
rem Launches laboras.jar: the one in lib\ of a distribution, or in target\ of a checkout.
setlocal
set "jar=%~dp0..\lib\laboras.jar"
if not exist "%jar%" set "jar=%~dp0..\target\laboras.jar"
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -XX:+UseSerialGC -XX:-UsePerfData %LABORAS_JAVA_OPTIONS% -jar "%jar%" %*
exit /b %ERRORLEVEL%
