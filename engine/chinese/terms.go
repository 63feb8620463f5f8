package chinese

import "taqwim/engine/sky"

// A Term is one of the 24 moments of a year at which the sun reaches a multiple of 15°.
type Term struct {
	Moment
	Number    int // from 1, in the order of a civil year
	Longitude sky.Degrees
	Name      Name
	Meaning   string
}

var termNames = [...]struct{ pinyin, han, meaning string }{
	{"Xiaohan", "小寒", "lesser cold"},
	{"Dahan", "大寒", "greater cold"},
	{"Lichun", "立春", "start of spring"},
	{"Yushui", "雨水", "rain water"},
	{"Jingzhe", "惊蛰", "insects wake"},
	{"Chunfen", "春分", "spring equinox"},
	{"Qingming", "清明", "clear and bright"},
	{"Guyu", "谷雨", "grain rain"},
	{"Lixia", "立夏", "start of summer"},
	{"Xiaoman", "小满", "grain fills"},
	{"Mangzhong", "芒种", "grain in ear"},
	{"Xiazhi", "夏至", "summer solstice"},
	{"Xiaoshu", "小暑", "lesser heat"},
	{"Dashu", "大暑", "greater heat"},
	{"Liqiu", "立秋", "start of autumn"},
	{"Chushu", "处暑", "end of heat"},
	{"Bailu", "白露", "white dew"},
	{"Qiufen", "秋分", "autumn equinox"},
	{"Hanlu", "寒露", "cold dew"},
	{"Shuangjiang", "霜降", "frost falls"},
	{"Lidong", "立冬", "start of winter"},
	{"Xiaoxue", "小雪", "lesser snow"},
	{"Daxue", "大雪", "greater snow"},
	{"Dongzhi", "冬至", "winter solstice"},
}

// Terms returns those of a civil year, in order.
func Terms(year int) []Term {
	terms := make([]Term, len(termNames))
	for i := range terms {
		terms[i] = termOf(year, i+1)
	}
	return terms
}

func termOf(year, number int) Term {
	const springEquinox = 6
	fromEquinox := 15 * (number - springEquinox)
	names := termNames[number-1]
	return Term{
		Moment:    momentOf(sky.SunReaches(sky.Degrees(fromEquinox), year)),
		Number:    number,
		Longitude: sky.Degrees((fromEquinox + 360) % 360),
		Name:      Name{names.pinyin, names.han},
		Meaning:   names.meaning,
	}
}
