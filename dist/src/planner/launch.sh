# shellcheck shell=sh
# How the archive's pce and the checkout's start Java. JAVA_OPTS goes to the JVM.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# launch COMMAND JAVA_ARGUMENT...: COMMAND is the user's first word.
launch() {
  # The simulator writes many references and leaves little garbage, so it takes the collector whose writes cost least.
  case "$1 ${JAVA_OPTS:-}" in
    *GC*) ;;
    simulate*) JAVA_OPTS="-XX:+UseParallelGC -XX:+UseCondCardMark ${JAVA_OPTS:-}" ;;
  esac
  shift
  terminal=false
  [ ! -t 2 ] || terminal=true
  # shellcheck disable=SC2086 # JAVA_OPTS is a list of words.
  exec "$java" ${JAVA_OPTS:-} -Dpce.terminal=$terminal "$@"
}
