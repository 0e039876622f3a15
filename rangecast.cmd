@echo off
rem Starts Rangecast from an unpacked archive. JAVA_OPTS adds options such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "APP=%~dp0app"
if exist "%~dp0pom.xml" set "APP=%~dp0services\standalone\target\quarkus-app"
if not exist "%APP%\quarkus-run.jar" (
  echo error: Rangecast is not built. Run: mvn -Dmaven.test.skip -DskipServiceApps package 1>&2
  exit /b 1
)
set "GC=-XX:+UseSerialGC"
if defined JAVA_OPTS if not "%JAVA_OPTS:GC=%"=="%JAVA_OPTS%" set "GC="
"%JAVA%" --add-modules=jdk.incubator.vector -XX:MaxRAMPercentage=60 %GC% -Dfile.encoding=UTF-8 "-Drangecast.launcher=%~f0" %JAVA_OPTS% -jar "%APP%\quarkus-run.jar" %*
exit /b %ERRORLEVEL%
