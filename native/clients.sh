#!/bin/sh
# native/clients.sh fetch   installs the .NET SDK, and .NET and Python for Windows, in target/clients
# native/clients.sh build   also compiles the C# host and the C# sample into target/clients/bin
# Needs micromamba and pip.
set -eu
cd "$(dirname "$0")/.."
work=$PWD/target/clients

from_conda_forge() {
  folder=$work/$1
  shift
  micromamba create --yes --quiet --override-channels --channel conda-forge --prefix "$folder" "$@"
}

pins() {
  cat native/clients.sh native/clients.txt
}

fetch() {
  if pins | cmp -s - "$work/pins.txt"; then
    return
  fi
  if ! command -v micromamba >/dev/null; then
    echo "The .NET and Python clients come from conda-forge. Put micromamba on the PATH." >&2
    exit 2
  fi
  rm -rf "$work"
  # An SDK of the runtime's own major version holds all that a build needs, so NuGet is not asked.
  from_conda_forge sdk dotnet-sdk==9.0.203
  # Under Wine 8, .NET 6 and 8 hang, and 10.0.0 crashes.
  from_conda_forge runtime --platform win-64 dotnet-runtime==9.0.4
  from_conda_forge python --platform win-64 python==3.12.14
  PIP_ROOT_USER_ACTION=ignore python3 -m pip install --quiet --disable-pip-version-check \
    --no-deps --no-compile --require-hashes --platform win_amd64 --python-version 3.12 \
    --only-binary=:all: --requirement native/clients.txt --target "$work/python/Lib/site-packages"
  pins >"$work/pins.txt"
}

# It sends nothing, leaves no server running, and keeps its settings out of the user's home.
compile() {
  DOTNET_CLI_HOME=$work/home XDG_DATA_HOME=$work/home DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 \
    DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE=1 DOTNET_GENERATE_ASPNET_CERTIFICATE=false \
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1 \
    "$work/sdk/lib/dotnet/dotnet" build "$1" --configuration Release --verbosity quiet \
    --disable-build-servers --source "$work/home" --artifacts-path "$work" -warnaserror \
    -property:UseAppHost=false
}

case "${1-}" in
fetch)
  fetch
  ;;
build)
  fetch
  mkdir -p "$work/home"
  compile src/test/csharp
  compile samples/csharp
  ;;
*)
  echo "Usage: native/clients.sh fetch|build" >&2
  exit 2
  ;;
esac
