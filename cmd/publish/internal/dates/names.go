package dates

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"

	"taqwim/engine/convert"
	"taqwim/engine/uighur"
)

// animalSpellings adds, from the Rat on, other English names and then the Turkish, Mongol, Persian and Chinese ones.
var animalSpellings = [12]string{
	"mouse sichqan sıçan qulugana quluqana mush موش 鼠", "cow bull sığır hükär hüker üker gav گاو 牛",
	"panther leopard pars palang پلنگ ببر 虎", "rabbit tavishqan tavshqn tawishqan tavşan taulai khargush خرگوش 兔",
	"crocodile luy loo nahang نهنگ اژدها 龙 龍", "serpent ilan mogai moqai مار 蛇", "yunt yont morin asb اسب 马 馬",
	"goat ram qoyun qoi qonin gusfand گوسفند 羊", "ape bijin pichin maymun buzina میمون بوزینه 猴",
	"hen rooster chicken daquq takhaqu tavuk takiya murgh مرغ خروس 鸡 雞", "noqai nogai sag سگ 狗", "boar hog tunguz domuz gaqai qaqai khuk خوک 猪 豬",
}

var animalSounds = strings.NewReplacer("γ", "g", "gh", "g", "kh", "k", "q", "k", "ch", "c", "sh", "s", "年", "")

var animals = sync.OnceValue(func() map[string]uighur.Sexagenary {
	all := map[string]uighur.Sexagenary{}
	for i, spellings := range animalSpellings {
		first := uighur.Sexagenary(i + 1)
		for word := range strings.FieldsSeq(fold(spellings + " " + first.Animal().English + " " + first.Animal().Turkish)) {
			all[animalSounds.Replace(word)] = first
		}
	}
	return all
})

// clueWords are the words of one clue, from which names are taken until only dates are left.
type clueWords struct {
	folded     string
	tokens     []token
	conditions []condition
}

// wordsOf spells out what would be taken for something else: the Persian snake for March, and the ezafe for a numeral.
func wordsOf(text string) *clueWords {
	folded := fold(strings.ReplaceAll(strings.ToLower(text), "mār", "snake"))
	folded = regexp.MustCompile(`\bsal[- ][ie]\b`).ReplaceAllString(folded, "year")
	folded = regexp.MustCompile(`\b(year|sal)( of)?( the)? mar\b`).ReplaceAllString(folded, "year snake")
	folded = strings.ReplaceAll(folded, "leap month", "shun")
	return &clueWords{folded: folded, tokens: tokenize(folded)}
}

// animal names a year, unless the word for day stands next to it.
func (p *clueWords) animal(first uighur.Sexagenary, typed string) condition {
	if regexp.MustCompile(`day of( the)? ` + regexp.QuoteMeta(typed) + `|` + regexp.QuoteMeta(typed) + `[ -]day($|\W*[^ 0-9])`).MatchString(p.folded) {
		return animalDay(first)
	}
	return animalYear(first)
}

func (p *clueWords) cut(from, to int, c condition) {
	p.tokens, p.conditions = slices.Delete(p.tokens, from, to), append(p.conditions, c)
}

// joined returns so many words as one, or "" if there are fewer.
func (p *clueWords) joined(from, count int) (word string) {
	if from+count > len(p.tokens) {
		return ""
	}
	for _, t := range p.tokens[from : from+count] {
		word += t.text
	}
	return word
}

var linkingWords = []string{"yil", "yili", "il", "jil", "sal", "in", "on", "and", "month", "an", "cycle", "number", "ییل", "ئیل"}

// cutNames takes out every animal, yuan, sexagenary name and weekday.
func (p *clueWords) cutNames() error {
	p.tokens = slices.DeleteFunc(p.tokens, func(t token) bool { return slices.Contains(linkingWords, t.text) })
	for i := 0; i < len(p.tokens); i++ {
		before := len(p.tokens)
		if animal, found := animals()[animalSounds.Replace(p.tokens[i].text)]; found {
			p.cut(i, i+1, p.animal(animal, p.tokens[i].text))
		} else if err := errors.Join(p.cutYuan(i), p.cutSexagenary(i)); err != nil {
			return err
		}
		if p.cutWeekday(i); len(p.tokens) < before {
			i = -1
		}
	}
	return nil
}

func (p *clueWords) cutWeekday(i int) {
	word := p.joined(i, 1)
	for weekday := time.Sunday; weekday <= time.Saturday && word != ""; weekday++ {
		// In Hebrew, Sunday and Monday are also the two Adars' first and second.
		if namesWeekday(word, weekday) && (i == 0 || !slices.Contains(slices.Concat(ordinals["1"], ordinals["2"]), word)) {
			from := i
			if i > 0 && p.tokens[i-1].text == "a" {
				from--
			}
			p.cut(from, i+1, onWeekday(weekday))
			return
		}
	}
}

func (p *clueWords) cutYuan(i int) error {
	for cycle := range 3 {
		first := 1264 + 60*cycle
		name := uighur.NewYear(first).Yuan()
		for count := 1; count <= 2; count++ {
			if word := strings.TrimSuffix(p.joined(i, count), "年"); word != name.Han && word != strings.ToLower(strings.ReplaceAll(name.Latin, "-", "")) {
				continue
			}
			from, to, number := i, i+count, 0
			if i > 0 && p.tokens[i-1].isNumber && p.tokens[i-1].value < 100 {
				from, number = i-1, p.tokens[i-1].value
			} else if to < len(p.tokens) && p.tokens[to].isNumber && p.tokens[to].value < 100 {
				to, number = to+1, p.tokens[to].value
			}
			if to-from > count && (number < 1 || number > 60) {
				return fmt.Errorf("the years of a yuan are numbered 1 to 60, not %d", number)
			}
			p.cut(from, to, yuanYear(name, first, number))
			return nil
		}
	}
	return nil
}

func (p *clueWords) cutSexagenary(i int) error {
	if p.joined(i, 1) == "sexagenary" {
		if i+1 == len(p.tokens) || !p.tokens[i+1].isNumber {
			p.tokens = slices.Delete(p.tokens, i, i+1)
		} else if n := p.tokens[i+1].value; n < 1 || n > 60 {
			return fmt.Errorf("the sexagenary cycle runs from 1 to 60, not to %d", n)
		} else {
			p.cut(i, i+2, p.named(uighur.Sexagenary(n), "sexagenary"))
		}
		return nil
	}
	for pair := range 120 {
		stem, branch := uighur.Sexagenary(pair/12+1).Name(), uighur.Sexagenary(pair%12+1).Name()
		first, _, _ := strings.Cut(stem.Latin, "-")
		_, second, _ := strings.Cut(branch.Latin, "-")
		han := stem.Han[:len(stem.Han)/2] + branch.Han[len(branch.Han)/2:]
		for count := 1; count <= 2; count++ {
			if word := strings.TrimRight(p.joined(i, count), "年日"); word != first+second && word != han {
				continue
			}
			if pair/12%2 != pair%2 {
				return fmt.Errorf("%s-%s is none of the sixty names, in which odd stems go with odd branches, and even with even", first, second)
			}
			p.cut(i, i+count, p.named(uighur.Sexagenary((6*(pair/12)-5*(pair%12)+60)%60+1), "(?:"+first+".?"+second+"|"+han+")"))
			return nil
		}
	}
	return nil
}

// named takes a sexagenary name as a day's, unless the word for year stands next to it.
func (p *clueWords) named(name uighur.Sexagenary, typed string) condition {
	if regexp.MustCompile(`year( of)?( the)? ` + typed + `|` + typed + `( year|年)`).MatchString(p.folded) {
		return namedYear("the year "+name.Name().String(), 1263+int(name), 60)
	}
	return sexagenaryDay(name)
}

var errOldAndNew = errors.New(`days counted as "old" and "new" are not read, since none of our sources gives that counting; give the day of the month, or the month alone to publish find`)

// isOldOrNew knows the English, Turkish and Mongol words.
func isOldOrNew(t token) bool {
	return slices.Contains(strings.Fields("old new eski yangi yeni kaucin kagucin kucin sini sine sinede"), animalSounds.Replace(t.text))
}

func countsOldAndNew(tokens []token) bool {
	return slices.ContainsFunc(tokens, isOldOrNew) && slices.ContainsFunc(tokens, func(t token) bool {
		return len(monthsNamed(monthKey([]token{t}), []*convert.Calendar{convert.Uighur})) > 0
	})
}
