#!/usr/bin/python3
"""Rebuilds the almanac's fonts: Latin, Greek, Cyrillic, Hebrew and our Chinese names, one file for each style.

Needs Debian's python3-fonttools and fonts-noto-core, and npm. Run it again after adding a Chinese character
to the engine.
"""
import os
import pathlib
import subprocess
import tarfile
import tempfile

from fontTools import merge, subset
from fontTools.ttLib import TTFont

HERE = pathlib.Path(__file__).resolve().parent
NOTO = pathlib.Path("/usr/share/fonts/truetype/noto")
CHINESE_PACKAGE = "@expo-google-fonts/noto-serif-tc@0.4.4"
STYLES = {  # style: its Hebrew and Chinese companions, which have no italics
    "Regular": ("Regular", "400Regular"),
    "Bold": ("Bold", "700Bold"),
    "Italic": ("Regular", "400Regular"),
}


def ranges(*pairs):
    return [code for first, last in pairs for code in range(first, last + 1)]


LATIN = ranges((0x20, 0x7E), (0xA0, 0x2FF), (0x370, 0x4FF), (0x1E00, 0x1FFF), (0x2010, 0x2027), (0x2030, 0x203A),
               (0x20AA, 0x20AC), (0x2116, 0x2116), (0x2122, 0x2122), (0x2212, 0x2212), (0xFFFD, 0xFFFD))
HEBREW = ranges((0x5BE, 0x5BE), (0x5D0, 0x5F4))
CHINESE = sorted({ord(c) for c in (HERE / "../../engine/uighur/names.go").read_text() + "年曆历" if "\u4e00" <= c <= "\u9fff"})


def cut(source, codes, target):
    options = subset.Options(layout_features=[], hinting=False, notdef_outline=True, name_IDs=["*"])
    options.drop_tables += ["GSUB", "GPOS", "GDEF", "BASE", "STAT", "vhea", "vmtx"]
    font = TTFont(source)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=codes)
    subsetter.subset(font)
    font.save(target)
    return str(target)


os.environ["SOURCE_DATE_EPOCH"] = "0"
with tempfile.TemporaryDirectory() as name:
    work = pathlib.Path(name)
    subprocess.run(["npm", "pack", "--silent", CHINESE_PACKAGE], cwd=work, check=True, stdout=subprocess.DEVNULL)
    with tarfile.open(next(work.glob("*.tgz"))) as archive:
        for style, (hebrew, chinese) in STYLES.items():
            parts = [
                cut(NOTO / f"NotoSerif-{style}.ttf", LATIN, work / "latin.ttf"),
                cut(NOTO / f"NotoSerifHebrew-{hebrew}.ttf", HEBREW, work / "hebrew.ttf"),
                cut(archive.extractfile(f"package/{chinese}/NotoSerifTC_{chinese}.ttf"), CHINESE, work / "chinese.ttf"),
            ]
            notices = [TTFont(part)["name"].getDebugName(0) for part in parts]
            merged = merge.Merger().merge(parts)
            merged["name"].setName(" ".join(dict.fromkeys(notices)), 0, 3, 1, 0x409)
            # An apostrophe is drawn curled, but is still found by a search for the one on the keyboard.
            for table in merged["cmap"].tables:
                table.cmap[ord("'")] = table.cmap[ord("’")]
            # The letters' real reach, so that a viewer's selection of one line does not cover the next.
            merged["hhea"].ascent = merged["OS/2"].sTypoAscender = 780
            merged["hhea"].descent = merged["OS/2"].sTypoDescender = -230
            merged.save(HERE / f"Serif-{style}.ttf")
            print(style, *notices, sep="\n  ")
