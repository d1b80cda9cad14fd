#!/bin/sh
# native/linux.sh   assembles target/fugax-linux-x64, the C API, around target/fugax.jar
# Needs a C compiler and a JDK.
set -eu
cd "$(dirname "$0")/.."
product=target/fugax-linux-x64
staged=$product.new

if [ ! -f target/fugax.jar ]; then
  echo "target/fugax.jar is missing. Build it first: mvn -DskipTests package" >&2
  exit 2
fi
jdk=${JAVA_HOME:-$(dirname "$(dirname "$(readlink -f "$(command -v javac || echo .)")")")}
if ! command -v "${CC:-cc}" >/dev/null || [ ! -f "$jdk/include/jni.h" ]; then
  echo "libfugax.so needs a C compiler and a JDK: apt-get install gcc libc6-dev default-jdk" >&2
  exit 2
fi
rm -rf "$staged"
mkdir -p "$staged/include"
# A JVM cannot be unloaded, and it keeps pointers into the library: hence nodelete.
"${CC:-cc}" -std=c11 -D_GNU_SOURCE -O2 -Wall -Wextra -Werror -shared -fPIC -s -pthread \
  -isystem "$jdk/include" -isystem "$jdk/include/linux" -o "$staged/libfugax.so" \
  -Wl,-soname,libfugax.so,-z,nodelete,-z,defs,--version-script,native/capi/exports.map \
  native/capi/*.c native/jvm/loader.c native/jvm/listener.c native/jvm/linux/*.c -ldl
cp native/capi/fugax.h native/capi/fugax.f90 "$staged/include"
cp -R target/fugax.jar native/capi/FugaxConfig.cmake LICENSE NOTICE licenses "$staged"
rm -rf "$product"
mv "$staged" "$product"
