package main

import (
	"path/filepath"
	"regexp"
	"testing"

	"taqwim/feeds/internal/po"
)

// israeliSpelling matches what an Ashkenazi calendar spells in its own way.
var israeliSpelling = regexp.MustCompile(
	`Passover|Shabbat|Sabbath|Sukkot|Shavuot|Tevet|Simchat|Atzeret|Parashat|Selichot|Bereshit|Shemot|Yitro`)

func TestEveryCatalogueIsCompleteAndCurrent(t *testing.T) {
	root, err := moduleRoot()
	if err != nil {
		t.Fatal(err)
	}
	files, err := catalogues(root)
	if err != nil {
		t.Fatal(err)
	}
	messages := files[filepath.Join(root, "templates", "locales", "taqwim.pot")][1:]
	for path := range files {
		entries, err := read(path)
		if err != nil {
			t.Fatal(err)
		}
		header := entries[0]
		held := map[po.Key]*po.Entry{}
		for _, e := range entries[1:] {
			held[e.Key] = e
		}
		plurals, ok := po.ParsePlurals(header.Header("Plural-Forms"))
		if !ok {
			t.Fatalf("%s: bad Plural-Forms", path)
		}
		for _, message := range messages {
			if fault := faultOf(held[message.Key], message, plurals, path, header); fault != "" {
				t.Errorf("%s: %v: %s", filepath.Base(path), message.Key, fault)
			}
			delete(held, message.Key)
		}
		for key := range held {
			t.Errorf("%s: %v is stale; run go generate ./feeds/language", filepath.Base(path), key)
		}
	}
}

func faultOf(e, message *po.Entry, plurals po.Plurals, path string, header *po.Entry) string {
	switch {
	case e == nil && isVariant(header) && !israeliSpelling.MatchString(message.ID):
		return ""
	case e == nil || e.Plural != message.Plural:
		return "missing; run go generate ./feeds/language"
	case filepath.Ext(path) == ".pot":
		return ""
	case !e.Translated() || e.Fuzzy():
		return "not translated, or fuzzy"
	}
	return e.Check(message, plurals)
}
