#!/bin/sh
# Compiles the grammar and its JNI bridge into OUT_DIR/native/OS-ARCH/, where NativeLibrary looks.
# Usage: build.sh OUT_DIR    (CC names the compiler; JAVA_HOME a JDK, for jni.h)
set -eu

fail() {
  echo "res-to-affine: $*" >&2
  exit 1
}

out=${1:?usage: build.sh OUT_DIR}
here=$(cd "$(dirname "$0")" && pwd)
grammar=$here/../../../vendor/tree-sitter-rescript/src

case $(uname -s) in
  Linux) os=linux jni=linux suffix=so libraries='-ldl -s' ;;
  Darwin) os=macos jni=darwin suffix=dylib libraries= ;;
  *) fail "the grammar builds on Linux and macOS, not on $(uname -s); on Windows, use WSL" ;;
esac
case $(uname -m) in
  x86_64 | amd64) arch=x86_64 ;;
  aarch64 | arm64) arch=aarch64 ;;
  *) fail "the grammar builds for x86_64 and aarch64, not for $(uname -m)" ;;
esac

library=$out/native/$os-$arch/libtree-sitter-rescript.$suffix
if [ -f "$library" ] && [ -z "$(find "$here" "$grammar" -type f -newer "$library")" ]; then
  exit 0
fi

compiler=${CC:-cc}
command -v "${compiler%% *}" >/dev/null ||
  fail "the ReScript grammar needs a C compiler, and '$compiler' was not found." \
    "Install one (apt-get install gcc, or xcode-select --install), or set CC."
[ -f "${JAVA_HOME:-}/include/jni.h" ] ||
  fail "there is no include/jni.h in JAVA_HOME ('${JAVA_HOME:-}'). Build with a full JDK."

mkdir -p "$(dirname "$library")"
# Written under another name first, so that an interrupted build never counts as up to date.
$compiler -std=c11 -O2 -fPIC -shared \
  -I "$grammar" -I "$JAVA_HOME/include" -I "$JAVA_HOME/include/$jni" \
  "$grammar/parser.c" "$grammar/scanner.c" "$here"/*.c $libraries -o "$library.part"
mv "$library.part" "$library"
