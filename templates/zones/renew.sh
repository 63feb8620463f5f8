#!/usr/bin/env bash
# Remakes zoneinfo.zip, the time zone rules that are built into the program: renew.sh [FOLDER].
# With no folder it fetches Debian's current tzdata, which needs apt but not root.
# A folder is one of compiled rules with their tzdata.zi, such as /usr/share/zoneinfo.
set -euo pipefail
archive=$(cd "$(dirname "$0")" && pwd)/zoneinfo.zip
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

if [ $# -gt 0 ]; then
  source=$(cd "$1" && pwd)
else
  mkdir -p "$scratch/lists/partial" "$scratch/cache"
  apt=(apt-get -qq -o "Dir::State::Lists=$scratch/lists" -o "Dir::Cache=$scratch/cache" -o "APT::Sandbox::User=$(id -un)")
  "${apt[@]}" update
  (cd "$scratch" && "${apt[@]}" download tzdata)
  dpkg-deb --extract "$scratch"/tzdata_*.deb "$scratch/package"
  source=$scratch/package/usr/share/zoneinfo
fi

mkdir "$scratch/zones"
cd "$scratch/zones"
version=$(sed -n '1s/^# version //p' "$source/tzdata.zi")
echo "${version:?tzdata.zi names no version}" >+VERSION

# Newer packages leave out old names such as US/Eastern, which configurations use. They take their target's file.
awk '$1 == "Z" { print $2, $2 } $1 == "L" { print $2, $3 }' "$source/tzdata.zi" | while read -r target name; do
  mkdir -p "$(dirname "$name")"
  cp -L "$source/$target" "$name"
done

# The program takes the date of +VERSION as the age of the rules.
find . -type f -exec touch -r "$source/tzdata.zi" {} +
find . -type f | cut -c3- | LC_ALL=C sort | TZ=UTC zip -q -X -9 "$scratch/zoneinfo.zip" -@
mv "$scratch/zoneinfo.zip" "$archive"
echo "$archive now has the rules of $version"
