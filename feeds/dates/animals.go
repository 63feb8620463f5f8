package dates

import (
	"regexp"
	"strings"
	"sync"

	"taqwim/engine/uighur"
)

// animalSpellings adds, from the Rat on, other English names and then the Turkish, Mongol, Persian and Chinese ones.
var animalSpellings = [12]string{
	"mouse sichqan sıçan qulugana quluqana mush موش 鼠",
	"cow bull sığır hükär hüker üker gav گاو 牛",
	"panther leopard pars palang پلنگ ببر 虎",
	"rabbit tavishqan tavshqn tawishqan tavşan taulai khargush خرگوش 兔",
	"crocodile luy loo nahang نهنگ اژدها 龙 龍",
	"serpent ilan mogai moqai مار 蛇",
	"yunt yont morin asb اسب 马 馬",
	"goat ram qoyun qoi qonin gusfand گوسفند 羊",
	"ape bijin pichin maymun buzina میمون بوزینه 猴",
	"hen rooster chicken daquq takhaqu tavuk takiya murgh مرغ خروس 鸡 雞",
	"noqai nogai sag سگ 狗",
	"boar hog tunguz domuz gaqai qaqai khuk خوک 猪 豬",
}

// plainSounds evens out the transcriptions of Turkish and Mongol words.
var plainSounds = strings.NewReplacer("γ", "g", "gh", "g", "kh", "k", "q", "k", "ch", "c", "sh", "s", "年", "")

// animals gives the first of the sixty names that has each animal.
var animals = sync.OnceValue(func() map[string]uighur.Sexagenary {
	all := map[string]uighur.Sexagenary{}
	for i, spellings := range animalSpellings {
		first := uighur.Sexagenary(i + 1)
		spellings += " " + first.Animal().English + " " + first.Animal().Turkish
		for word := range strings.FieldsSeq(fold(spellings)) {
			all[plainSounds.Replace(word)] = first
		}
	}
	return all
})

// cutAnimal takes an animal as a year's, unless the word for day stands next to it.
func (w *clueWords) cutAnimal(i int) bool {
	word := w.tokens[i].text
	first, found := animals()[plainSounds.Replace(word)]
	if !found {
		return false
	}
	typed := regexp.QuoteMeta(word)
	if w.says(`day of( the)? `+typed) || w.says(typed+`[ -]day($|\W*[^ 0-9])`) {
		w.cut(i, i+1, animalDay(first))
	} else {
		w.cut(i, i+1, animalYear(first))
	}
	return true
}
