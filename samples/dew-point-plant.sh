#!/bin/sh
# Solves a dew-point plant under Wine. A C program (native/host/plant.c) finds Fugax in the registry,
# as a simulator does, and asks it for the package of pipeline-gas.json.
set -eu
cd "$(dirname "$0")/.."
if ! command -v wine >/dev/null; then
  echo "This sample needs Wine: apt-get install wine wine64 gcc-mingw-w64-x86-64" \
    "gcc-mingw-w64-i686-win32 python3-pip" >&2
  exit 2
fi

library=target/fugax-windows-x64/fugax.dll
if [ ! -f "$library" ] || [ -n "$(find pom.xml src/main native registry -newer "$library")" ]; then
  echo "Building target/fugax-windows-x64 ..." >&2
  mvn -B -q -Dquick -Dmaven.test.skip -Pwindows package >&2
fi
native/build.sh hosts plant

prefix=$PWD/target/wine-plant-$$
trap 'native/wine.sh "$prefix" --remove' EXIT
trap 'exit 130' HUP INT TERM
native/wine.sh "$prefix" regsvr32 /s 'target\fugax-windows-x64\fugax.dll'
FUGAX_PACKAGES=samples native/wine.sh "$prefix" target/windows/plant.exe
