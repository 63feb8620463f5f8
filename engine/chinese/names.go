package chinese

import (
	"strings"

	"taqwim/engine/internal/floor"
)

// A Name is in English or pinyin, and in simplified characters.
type Name struct{ English, Han string }

var (
	ordinals    = strings.Fields("First Second Third Fourth Fifth Sixth Seventh Eighth Ninth Tenth Eleventh Twelfth")
	hanOrdinals = strings.Fields("正 二 三 四 五 六 七 八 九 十 十一 十二")
	hanDigits   = strings.Fields("一 二 三 四 五 六 七 八 九 十")
	animals     = strings.Fields("Rat Ox Tiger Rabbit Dragon Snake Horse Goat Monkey Rooster Dog Pig")
)

// MonthName returns the name of a month from 1 to 12, or of the leap month that follows it.
func MonthName(number int, isLeap bool) Name {
	name := Name{ordinals[number-1] + " Month", hanOrdinals[number-1] + "月"}
	if isLeap {
		return Name{"Leap " + name.English, "闰" + name.Han}
	}
	return name
}

// DayName returns a day of the month as Chinese writes it, from 初一 to 三十.
func DayName(day int) string {
	switch day {
	case 20:
		return "二十"
	case 30:
		return "三十"
	}
	decades := [...]string{"初", "十", "廿"}
	return decades[(day-1)/10] + hanDigits[(day-1)%10]
}

// Animal returns the English name of a year's animal, as it is said today.
func Animal(year int) string {
	const yearOfTheRat = 1984
	return animals[floor.Mod(year-yearOfTheRat, len(animals))]
}
