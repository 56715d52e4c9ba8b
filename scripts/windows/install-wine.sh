#!/usr/bin/env bash
# Puts Windows' own node.exe and git.exe into a folder, with a Wine prefix beside them. What is there already is kept.
# It is written for Debian 12, and needs micromamba.
set -euo pipefail
home=$1
mkdir -p "$home"
cd "$home"

install_packages() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  [ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")
  "${apt[@]}" update
  "${apt[@]}" install --yes --no-install-recommends "$@" >/dev/null
}

# Into a state of its own, so that the machine's list of sources needs no deb-src line.
fetch_git_source() {
  mkdir -p source/lists/partial source/none
  # shellcheck disable=SC2016
  apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' 'Identifier: Packages' |
    grep ' bookworm main$' | sort -u >source/sources.list
  local setting apt=(apt-get -qq)
  for setting in Etc::SourceList=sources.list Etc::SourceParts=none State::Lists=lists Cache=.; do
    apt+=(--option "Dir::${setting%=*}=$home/source/${setting#*=}")
  done
  "${apt[@]}" update
  (cd source && "${apt[@]}" --download-only source git)
  mkdir -p source/git
  tar --extract --file source/git_*.orig.tar.xz --directory source/git --strip-components 1
}

# Neither Debian nor conda-forge's cache has Git for Windows, so Git's MinGW port is compiled. It comes without sh.
build_git() (
  cd source/git
  # Git spells three of Windows' headers with capitals, which MinGW's files lack.
  for header in NTSecAPI Psapi tlHelp32; do echo "#include <${header,,}.h>" >"$header.h"; done
  cat >config.mak <<'MAKE'
CC = x86_64-w64-mingw32-gcc
AR = x86_64-w64-mingw32-ar
RC = x86_64-w64-mingw32-windres -O coff
CFLAGS = -w -O0 $(PRECOMPILED)
LDFLAGS = -static
$(foreach part,CURL EXPAT GETTEXT ICONV OPENSSL,$(eval NO_$(part) = 1))
$(foreach part,HAVE_LIBCHARSET_H NEEDS_LIBICONV USE_LIBPCRE USE_NED_ALLOCATOR,$(eval $(part) =))

# Reading windows.h anew for each file would take most of the time.
%.o: PRECOMPILED = -include git-compat-util.h
compat/regex/regex.o compat/winansi.o: PRECOMPILED =
git-compat-util.h.gch:
	$(CC) $(ALL_CFLAGS) -x c-header git-compat-util.h
MAKE
  for target in git-compat-util.h.gch git.exe; do
    make --silent --jobs "$(nproc)" uname_S=MINGW uname_R=3 MSYSTEM=MINGW64 "$target"
  done
  mkdir -p "$home/git/bin"
  for name in git-upload-pack git-receive-pack git; do cp git.exe "$home/git/bin/$name.exe"; done
)

if ! command -v wine >/dev/null || [ ! -e /usr/x86_64-w64-mingw32/include/zlib.h ]; then
  install_packages wine wine64 make gcc-mingw-w64-x86-64-win32 libz-mingw-w64-dev
fi
if [ ! -e node/node.exe ]; then
  CONDA_OVERRIDE_WIN=10 micromamba create --quiet --yes --platform win-64 --root-prefix "$home/source/conda" \
    --prefix "$home/node" --override-channels --channel conda-forge nodejs=22
fi
[ -e source/git/Makefile ] || fetch_git_source
[ -e git/bin/git.exe ] || build_git
if [ ! -e prefix/ready ]; then
  # Node refuses the Windows 7 that Wine claims to be. The overrides decline the downloads of Mono and Gecko.
  WINEPREFIX=$home/prefix WINEDEBUG=-all WINEDLLOVERRIDES='mscoree=;mshtml=' wine winecfg -v win10
  touch prefix/ready
fi
# The executable takes random numbers from a library that Debian's Wine lacks. An older function does the same.
random=prefix/drive_c/windows/system32/bcryptprimitives.dll
[ -e "$random" ] || x86_64-w64-mingw32-gcc -shared -o "$random" -x c - -ladvapi32 <<'C'
#include <windows.h>
BOOLEAN NTAPI SystemFunction036(PVOID, ULONG);
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) { return SystemFunction036(data, size); }
C
