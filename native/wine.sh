#!/bin/sh
# native/wine.sh PREFIX PROGRAM [ARGUMENT...]   runs a Windows program quietly, for 280 s at most
# native/wine.sh PREFIX --remove                ends every process of the prefix, and removes it
# native/wine.sh PREFIX --copy-to FOLDER        ends them, and makes the folder a prefix like it
# The prefix is an absolute path, and is made on first use. Windows show only on WINE_DISPLAY.
set -eu
export WINEPREFIX="$1"
shift
export WINEDEBUG=-all LC_ALL=C.UTF-8
# No debugger that waits after a crash, no offers to download, and no entries in the user's menus.
export WINEDLLOVERRIDES='winedbg.exe,winemenubuilder.exe,mshtml=d'
unset DISPLAY WAYLAND_DISPLAY
if [ -n "${WINE_DISPLAY-}" ]; then export DISPLAY="$WINE_DISPLAY"; fi

stop() {
  timeout 30 wineserver --kill || true # It fails if none runs.
  timeout 30 wineserver --wait
}

if [ "$1" = --remove ]; then
  if [ -d "$WINEPREFIX/dosdevices" ]; then
    stop
    rm -rf "$WINEPREFIX"
  fi
  exit
fi
# A new prefix takes a gigabyte and many seconds. A copy has links to Windows' files, which nothing
# writes, and a registry of its own.
if [ "$1" = --copy-to ]; then
  stop
  mkdir -p "$2"
  cp -al "$WINEPREFIX/drive_c" "$2"
  exec cp -a "$WINEPREFIX"/*.reg "$WINEPREFIX/.update-timestamp" "$WINEPREFIX/dosdevices" "$2"
fi
# Wine's services would hold the program's output open, and start again for every program.
mkdir -p "$WINEPREFIX"
if timeout 30 wineserver --persistent=30 </dev/null >/dev/null 2>&1; then
  # With mscoree, a new prefix offers to download Mono. Without it, .NET's libraries do not load.
  WINEDLLOVERRIDES="mscoree,$WINEDLLOVERRIDES" \
    timeout -k 5 280 wine wineboot </dev/null >"$WINEPREFIX/boot.log" 2>&1 ||
    { cat "$WINEPREFIX/boot.log" >&2 && exit 1; }
fi
# Where both are installed, Debian's wine is the 32-bit one, and takes cmd and cscript from syswow64.
loader=/usr/lib/wine/wine64
[ -x "$loader" ] || loader=wine
exec timeout -k 5 280 "$loader" "$@"
