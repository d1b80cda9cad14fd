#!/usr/bin/env bash
# .ci/licenses.sh VERSION   checks that each package in target has the licence texts of its parts.
# LicensesIT holds licenses/libraries.txt to the libraries in fugax.jar.
set -euo pipefail
cd "$(dirname "$0")/.."
name=fugax-$1
always=(LICENSE NOTICE licenses/data.txt)

fail() {
  echo "licenses.sh: $*" >&2
  exit 1
}

# carries ARCHIVE FOLDER TEXT...
carries() {
  local archive=target/$1 folder=$2 text
  shift 2
  for text in "$@"; do
    unzip -p "$archive" "$folder/$text" | cmp -s - "$text" || fail "$archive lacks the present $text."
  done
}

echo "Each package has the licences of its parts."
for jar in "$name"{,-sources,-javadoc}.jar; do
  carries "$jar" META-INF/fugax "${always[@]}"
done
carries fugax.jar META-INF/fugax "${always[@]}" licenses/libraries.txt
carries "$name-linux-macos.zip" "$name" "${always[@]}" licenses/libraries.txt
for text in "${always[@]}" licenses/libraries.txt; do
  cmp "$text" "target/fugax-linux-x64/$text"
done

# The installer packs the same folder as the zip; DesktopIT checks that it installs every file.
windows=$name-windows-x64.zip
carries "$windows" "$name" "${always[@]}" licenses/libraries.txt licenses/windows.txt
unzip -tqq "target/$windows" "$name/runtime/legal/java.base/LICENSE"
java=$(unzip -p "target/$windows" "$name/runtime/release" | sed -n 's/^JAVA_VERSION="\(.*\)".*/\1/p')
grep -qF "jdk-$java+" licenses/windows.txt || fail "licenses/windows.txt gives no source of Java $java."
unzip -Z1 "target/$windows" '*.dll' '*.exe' '*.jar' -x "$name/runtime/*" "$name/fugax.jar" |
  while read -r file; do
    grep -qwF "${file#"$name/"}" licenses/windows.txt || fail "licenses/windows.txt does not name $file."
  done
