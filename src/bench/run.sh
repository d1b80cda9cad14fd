#!/bin/sh
# Builds the benchmark and soak classes under target/bench, and runs one of them:
#   src/bench/run.sh                        the speed of a flash beside thermopack's
#   src/bench/run.sh soak [FLASHES [SEED]]  the soak run; with FLASHES = 0, that one seed
#   src/bench/run.sh diagrams [COUNT [SEED]]  the same for envelopes and binary diagrams
#   src/bench/run.sh envelope               the speed of an envelope and of a critical point
set -eu
cd "$(dirname "$0")/../.."
out=target/bench
mvn -B -q -Dquick -Pbench test-compile dependency:build-classpath \
  -Dmdep.outputFile="$out/classpath" >&2
classpath=$out/classes:$out/test-classes:$(cat "$out/classpath")

case ${1:-speed} in
  soak)
    shift
    exec java -XX:+UseSerialGC -cp "$classpath" org.fugax.soak.Soak "$@"
    ;;
  diagrams)
    shift
    exec java -XX:+UseSerialGC -cp "$classpath" org.fugax.soak.DiagramSoak "$@"
    ;;
  envelope)
    exec java -cp "$classpath" org.openjdk.jmh.Main EnvelopeBenchmark
    ;;
  speed)
    [ -x "$out/python/bin/pip" ] || python3 -m venv "$out/python"
    "$out/python/bin/pip" install -q -r src/bench/requirements.txt >&2
    exec "$out/python/bin/python" src/bench/compare.py "$classpath"
    ;;
  *)
    echo "usage: $0 [speed | soak [FLASHES [SEED]] | diagrams [COUNT [SEED]] | envelope]" >&2
    exit 2
    ;;
esac
