#!/bin/sh
# Cross-compiles what build.sh does, for every platform that tree-sitter-ng has a runtime for.
# Usage: release.sh OUT_DIR    (ZIG names the zig command; JAVA_HOME a JDK, for jni.h)
set -eu

out=${1:?usage: release.sh OUT_DIR}
here=$(cd "$(dirname "$0")" && pwd)
grammar=$here/../../../vendor/tree-sitter-rescript/src

zig=${ZIG:-$(command -v zig >/dev/null && echo zig || echo python3 -m ziglang)}
$zig version >/dev/null 2>&1 || {
  echo "res-to-affine: a release needs zig, and '$zig' did not run." \
    "Install it (pip install ziglang), or set ZIG." >&2
  exit 1
}

# This JDK's jni_md.h serves them all: JNI's types have the same sizes on each.
jni=$(dirname "$(find "$JAVA_HOME/include/" -name jni_md.h | head -n 1)")
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# Usage: compile PLATFORM TARGET FILE_NAME ARGUMENT…
compile() {
  folder=$out/native/$1 target=$2 name=$3
  shift 3
  $zig cc -target "$target" -std=c11 -O2 -fPIC -shared -s \
    -I "$grammar" -I "$JAVA_HOME/include" -I "$jni" \
    "$grammar/parser.c" "$grammar/scanner.c" "$@" -o "$scratch/$name"
  mkdir -p "$folder"
  mv "$scratch/$name" "$folder/"
}

for arch in x86_64 aarch64; do
  compile "linux-$arch" "$arch-linux-gnu.2.17" libtree-sitter-rescript.so "$here"/*.c -ldl
  compile "macos-$arch" "$arch-macos.11.0" libtree-sitter-rescript.dylib "$here"/*.c
done
compile windows-x86_64 x86_64-windows-gnu tree-sitter-rescript.dll "$here/language.c" \
  '-DJNIEXPORT=__declspec(dllexport)'
