#!/usr/bin/env bash
# Runs loop.js against the packed build and the executable, on Windows' Node and Git under Wine.
# The first run compiles Git, in some minutes.
# usage: wine.sh [FOLDER that keeps Wine, Node and Git] [PATTERN of the steps to run]
set -euo pipefail
cd "$(dirname "$0")/../.."
home=$(realpath --canonicalize-missing "${1:-${XDG_CACHE_HOME:-$HOME/.cache}/tagwright-wine}")
bash scripts/windows/install-wine.sh "$home"

# The package is plain JavaScript, so this system's npm can install it for the other.
installed=$(mktemp --directory "$home/prefix/drive_c/with space.XXXX")
trap 'rm -rf "$installed"' EXIT
tarball=$(npm pack --silent --ignore-scripts --pack-destination "$installed" | tail -n 1)
npm install --silent --no-audit --no-fund --prefer-offline --prefix "$installed" "$installed/$tarball"

export WINEPREFIX=$home/prefix WINEDEBUG=-all WINEDLLOVERRIDES='mscoree=;mshtml=' LANG=C.UTF-8
export WINEPATH="Z:${home//\//\\}\\node;Z:${home//\//\\}\\git\\bin"
entries=("C:/${installed##*/}/node_modules/tagwright/bin/tagwright.js")
executable=build/packages/tagwright-win32-x64.exe
if [ -e "$executable" ]; then entries+=("$executable"); else echo 'To try the executable too: npm run build:packages'; fi

status=0
for entry in "${entries[@]}"; do
  echo "== ${entry##*/}"
  # Windows' Node cannot use a pipe of this system's, and a file serves.
  wine node --test-reporter=spec --test-name-pattern="${2:-.}" scripts/windows/loop.js "$entry" \
    </dev/null >"$installed/report" 2>&1 || status=$?
  cat "$installed/report"
done
exit "$status"
