#!/usr/bin/env bash
# Remakes the README's pictures. Needs Chromium, pdftoppm (Poppler), ImageMagick and the Noto fonts.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
go build -o "$scratch" ./cmd/publish
"$scratch/publish" --today 2027-03-01 --output "$scratch/site"
for example in synagogue fridge shul; do
  "$scratch/publish" --today 2027-04-18 --config "docs/examples/$example.yaml" --output "$scratch/$example"
done
"$scratch/publish" print --config docs/examples/shul.yaml --week 2027-04-18 --file "$scratch/door.pdf"

page() { pdftoppm -r 140 -f "$2" -l "$2" -singlefile -png "$scratch/$1" "$scratch/print-$3"; }
page site/almanacs/almanac-2027.pdf 1 a
page synagogue/almanacs/luach-5787.pdf 1 b
page door.pdf 1 c
page fridge/almanacs/fridge-2027.pdf 1 d

shoot() { chromium --headless --no-sandbox --disable-background-networking --hide-scrollbars --window-size=1150,860 --screenshot="$scratch/shot-$2.png" "file://$scratch/shul/$1"; }
shoot index.html a
shoot years/2027.html b

row() { convert "$scratch/$1"-?.png -resize "x$2" -bordercolor '#d8d2c6' -border 8 +append -strip -dither None -colors 128 "docs/$3"; }
row print 600 almanac.png
row shot 700 site.png
