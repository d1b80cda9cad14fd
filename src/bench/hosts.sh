#!/usr/bin/env bash
# Times the front ends: COM under Wine, the C API on Linux, and the command.
# It takes the products of `mvn -Pwindows package` and native/linux.sh, or of `mvn verify`.
set -euo pipefail
cd "$(dirname "$0")/../.."

native/build.sh hosts timing
native/build.sh hosts32 timing
prefix=$PWD/target/wine-timing-$$
trap 'native/wine.sh "$prefix" --remove' EXIT
windows() { native/wine.sh "$prefix" "$@"; }
starts() { for _ in {1..11}; do windows target/windows/timing.exe "Natural gas"; done | sort -nk4; }
# A copy, so that the archive of classes gets into no release.
windows cmd /c exit
cp -R target/fugax-windows-x64 "$prefix/drive_c/Fugax"
echo "COM under Wine, with no archive of classes"
windows regsvr32 /s 'C:\Fugax\fugax.dll'
starts
echo "COM under Wine, as installed"
windows regsvr32 /s /i 'C:\Fugax\fugax.dll'
starts
calls() { windows "$1" "Natural gas" src/main/resources/org/fugax/capeopen/natural-gas.json; }
for hosting in library process; do
  echo "Its calls with FUGAX_HOSTING=$hosting, microseconds"
  FUGAX_HOSTING=$hosting calls target/windows/timing.exe
done
echo "Its calls from a 32-bit host, microseconds"
calls target/windows/x86/timing.exe

echo "The C API on Linux, microseconds"
linux=$PWD/target/fugax-linux-x64
cc -O2 native/capi/test/timing.c -I"$linux/include" -L"$linux" -Wl,-rpath,"$linux" -lfugax \
  -pthread -o target/timing
target/timing

echo "fugax flash, seconds, eleven runs"
flash() { ./fugax flash methane=0.8 ethane=0.1 n-decane=0.1 -T 25C -P 50bar >/dev/null; }
flash
TIMEFORMAT=%R
for _ in {1..11}; do { time flash; } 2>&1; done | sort -n | xargs
