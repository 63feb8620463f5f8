#!/usr/bin/env bash
# Remakes almanac.png, the README's picture. Needs pdftoppm (Poppler) and montage (ImageMagick).
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
go run ./cmd/publish --today 2028-01-01 --output "$scratch"
pdftoppm -r 140 -png "$scratch/almanacs/almanac-2028.pdf" "$scratch/page"
montage "$scratch"/page-{01,07,16,18}.png -tile 4x1 -geometry 520x+8+8 -background '#d8d2c6' -depth 8 -strip docs/almanac.png
