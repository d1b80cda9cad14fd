#!/bin/sh
# Builds the benchmark and soak classes under target/bench, and runs one of them:
#   src/bench/run.sh [speed [TABLE ...]]    the tables thermopack, jmh, neqsim, models and resources
#   src/bench/run.sh soak [FLASHES [SEED]]  the soak run; with FLASHES = 0, that one seed
#   src/bench/run.sh diagrams [COUNT [SEED]]  the same for envelopes and binary diagrams
#   src/bench/run.sh replay [FILE [LINE]]   the pins of a file; by default, the known faults
# With FAMILY=opaque, the last three hide each cubic behind the model interface.
set -eu
start=$PWD
cd "$(dirname "$0")/../.."
out=target/bench
mvn -B -q -Dquick -Pbench test-compile dependency:build-classpath \
  -Dmdep.outputFile="$out/classpath" >&2
classpath=$out/classes:$out/test-classes:$(cat "$out/classpath")

case ${1:-speed} in
  soak)
    shift
    exec java -XX:+UseSerialGC "-Dfamily=${FAMILY:-cubic}" -cp "$classpath" org.fugax.soak.Soak "$@"
    ;;
  diagrams)
    shift
    exec java -XX:+UseSerialGC "-Dfamily=${FAMILY:-cubic}" -cp "$classpath" org.fugax.soak.DiagramSoak "$@"
    ;;
  replay)
    shift
    [ $# -gt 0 ] || set -- "$PWD/src/test/resources/org/fugax/pins/known-faults.jsonl"
    file=$1
    shift
    case $file in /*) ;; *) file=$start/$file ;; esac
    exec java -XX:+UseSerialGC "-Dfamily=${FAMILY:-cubic}" -cp "$classpath" org.fugax.soak.Replay "$file" "$@"
    ;;
  speed)
    [ $# -eq 0 ] || shift
    [ -x "$out/python/bin/pip" ] || python3 -m venv "$out/python"
    "$out/python/bin/pip" install -q -r src/bench/requirements.txt >&2
    exec "$out/python/bin/python" src/bench/compare.py "$classpath" "$@"
    ;;
  *)
    echo "usage: $0 [speed [TABLE ...] | soak [FLASHES [SEED]] | diagrams [COUNT [SEED]]" \
      "| replay [FILE [LINE]]]" >&2
    exit 2
    ;;
esac
