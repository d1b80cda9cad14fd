#!/usr/bin/env bash
# Tries what a stranger gets, outside the checkout: a clone, the zip, and the library. It also holds
# a second build, in another folder, to the bytes of the one in target. Run it after mvn verify.
# It puts org.fugax:fugax in the local Maven repository.
set -euo pipefail
cd "$(dirname "$0")/.."
export LC_ALL=C.UTF-8
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
version=$(sed -n 's/^version=//p' target/maven-archiver/pom.properties)
flash=(flash methane=0.8 ethane=0.1 n-decane=0.1 -T 25C -P 50bar --json)
expected=$(java -jar target/fugax.jar "${flash[@]}")

fail() {
  echo "distribution.sh: $*" >&2
  exit 1
}

flashes_through_a_link() {
  ln -sf "$1" "$scratch/link"
  [ "$(cd / && "$scratch/link" "${flash[@]}")" = "$expected" ] || fail "$1 gives another flash."
}

.ci/licenses.sh "$version"

echo "A clone from a git URL builds and flashes."
clone="$scratch/a clone"
(umask 002 && git clone -q "file://$checkout" "$clone")
# Changes that are not yet committed went into target, so the clone needs them too.
git --git-dir="$clone/.git" --work-tree=. add --all
(umask 002 && cd "$clone" && git checkout-index --all --force && git clean -dfq)
flashes_through_a_link "$clone/fugax"

echo "A build with another folder, time zone, language and umask has the same bytes."
mkdir "$clone/target/windows"
cp -R target/windows/runtime "$clone/target/windows" # To save fetching it again.
(umask 002 && cd "$clone" && TZ=Pacific/Auckland MAVEN_OPTS="-Duser.language=tr -Duser.country=TR" \
  mvn -B -q -Dquick -Dmaven.test.skip -Prelease,windows install)
for file in fugax.jar "fugax-$version"{.jar,-{sources,javadoc}.jar,-{linux-macos,windows-x64}.zip,-setup.exe}; do
  cmp "target/$file" "$clone/target/$file"
done

echo "Both zips hold the whole manual, and the one for Linux and macOS flashes."
for system in windows-x64 linux-macos; do
  unzip -q "target/fugax-$version-$system.zip" -d "$scratch/Génie & co $system"
  diff -r docs "$scratch/Génie & co $system/fugax-$version/docs"
done
flashes_through_a_link "$scratch/Génie & co linux-macos/fugax-$version/fugax"

echo "The sample project gets only the API's libraries, and the command's answer."
cd "$scratch/Génie & co linux-macos/fugax-$version/samples/java"
mvn -B -q package
cmp "target/dependency/fugax-$version.jar" "$checkout/target/fugax-$version.jar"
libraries=$(cd target/dependency && printf '%s\n' * | sed 's/-[0-9.]*\.jar$//' | xargs)
[ "$libraries" = "commons-math3 fugax jackson-annotations jackson-core jackson-databind jspecify" ] ||
  fail "the library brings $libraries."
printed=$(java -jar target/letdown.jar)
fraction=$(sed -n 's/^Vapor fraction at the inlet: //p' <<<"$printed")
grep -qE "\"vaporFraction\": ?$fraction," <<<"$expected" || fail "the sample prints $printed"
[ "$(java -p target/dependency --add-modules org.fugax -cp target/classes example.Letdown)" = "$printed" ] ||
  fail "the sample differs on the module path."
unzip -tq "$checkout/target/fugax-$version-sources.jar" org/fugax/PropertyPackage.java
unzip -tq "$checkout/target/fugax-$version-javadoc.jar" org.fugax/org/fugax/PropertyPackage.html
echo "$printed"
