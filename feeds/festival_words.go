package feeds

import "taqwim/engine/festival"

type wording struct {
	title, point, timing string
	key                  bool
	hebrew               string
}

const (
	keyDate, ordinary = true, false

	fromDawn     = "The fast starts at dawn, though the Hebrew day begins the evening before."
	restDay      = "A further day of rest, kept outside Israel."
	intermediate = "Chol HaMoed, a half-holiday within the festival."
)

var festivalWords = map[festival.ID]*wording{
	"fast-of-gedaliah":        {"Fast of Gedaliah", "A fast for the murdered governor of Judah.", fromDawn, ordinary, "צום גדליה"},
	"shabbat-shuva":           {"Shabbat Shuva", "The Sabbath of return, before Yom Kippur.", beginsEveningBefore, ordinary, "שבת שובה"},
	"yom-kippur-eve":          {"Yom Kippur eve", "The fast begins this evening, before sunset.", dayBeginsBefore, ordinary, "ערב יום כיפור"},
	"yom-kippur":              {"Yom Kippur", "The Day of Atonement: a full fast, and no work.", beginsEveningBefore, keyDate, "יום כיפור"},
	"sukkot-eve":              {"Sukkot eve", "Sukkot begins this evening.", dayBeginsBefore, ordinary, "ערב סוכות"},
	"sukkot":                  {"Sukkot", "The festival of booths opens with a day of rest.", beginsEveningBefore, keyDate, "סוכות"},
	"sukkot-2":                {"Sukkot, day 2", restDay, beginsEveningBefore, ordinary, "סוכות ב׳"},
	"sukkot-3":                {"Sukkot, day 3 (intermediate)", intermediate, beginsEveningBefore, ordinary, "חול המועד סוכות"},
	"sukkot-4":                {"Sukkot, day 4 (intermediate)", intermediate, beginsEveningBefore, ordinary, "חול המועד סוכות"},
	"sukkot-5":                {"Sukkot, day 5 (intermediate)", intermediate, beginsEveningBefore, ordinary, "חול המועד סוכות"},
	"sukkot-6":                {"Sukkot, day 6 (intermediate)", intermediate, beginsEveningBefore, ordinary, "חול המועד סוכות"},
	"hoshana-rabbah":          {"Hoshana Rabbah", "The seventh and last day of Sukkot.", beginsEveningBefore, ordinary, "הושענא רבה"},
	"shemini-atzeret":         {"Shemini Atzeret", "The eighth day of assembly, a day of rest.", beginsEveningBefore, ordinary, "שמיני עצרת"},
	"simchat-torah":           {"Simchat Torah", "The Torah is finished and begun again; a day of rest.", beginsEveningBefore, ordinary, "שמחת תורה"},
	"yom-haaliyah":            {"Yom HaAliyah", "Israel honours those who came to live there.", beginsEveningBefore, ordinary, "יום העלייה"},
	"yom-haaliyah-schools":    {"Yom HaAliyah in schools", "Israel's schools honour those who came to live there.", beginsEveningBefore, ordinary, "יום העלייה בבתי הספר"},
	"purim-meshulash":         {"Purim Meshulash", "Jerusalem holds the feast of Purim today, since 15 Adar was a Sabbath.", beginsEveningBefore, ordinary, "פורים משולש"},
	"sigd":                    {"Sigd", "The Ethiopian Jews' day of renewing the covenant.", beginsEveningBefore, ordinary, "סיגד"},
	"chanukah-candle-1":       {"Chanukah: 1 candle", "Chanukah begins this evening with the first candle.", dayBeginsBefore, keyDate, "חנוכה: נר א׳"},
	"chanukah-candle-2":       {"Chanukah: 2 candles", "Day 1 of Chanukah. Light 2 candles this evening.", dayBeginsBefore, ordinary, "חנוכה: נר ב׳"},
	"chanukah-candle-3":       {"Chanukah: 3 candles", "Day 2 of Chanukah. Light 3 candles this evening.", dayBeginsBefore, ordinary, "חנוכה: נר ג׳"},
	"chanukah-candle-4":       {"Chanukah: 4 candles", "Day 3 of Chanukah. Light 4 candles this evening.", dayBeginsBefore, ordinary, "חנוכה: נר ד׳"},
	"chanukah-candle-5":       {"Chanukah: 5 candles", "Day 4 of Chanukah. Light 5 candles this evening.", dayBeginsBefore, ordinary, "חנוכה: נר ה׳"},
	"chanukah-candle-6":       {"Chanukah: 6 candles", "Day 5 of Chanukah. Light 6 candles this evening.", dayBeginsBefore, ordinary, "חנוכה: נר ו׳"},
	"chanukah-candle-7":       {"Chanukah: 7 candles", "Day 6 of Chanukah. Light 7 candles this evening.", dayBeginsBefore, ordinary, "חנוכה: נר ז׳"},
	"chanukah-candle-8":       {"Chanukah: 8 candles", "Day 7 of Chanukah. Light 8 candles this evening.", dayBeginsBefore, ordinary, "חנוכה: נר ח׳"},
	"chanukah-day-8":          {"Chanukah: 8th day", "The last day of Chanukah.", beginsEveningBefore, ordinary, "זאת חנוכה"},
	"fast-of-tevet":           {"Fast of Tevet (Asara B'Tevet)", "A fast for the start of the siege of Jerusalem.", fromDawn, ordinary, "עשרה בטבת"},
	"tu-bishvat":              {"Tu BiShvat", "The new year of the trees.", beginsEveningBefore, ordinary, "ט״ו בשבט"},
	"purim-katan":             {"Purim Katan", "The little Purim, in a leap year's first Adar.", beginsEveningBefore, ordinary, "פורים קטן"},
	"shabbat-shekalim":        {"Shabbat Shekalim", "The Sabbath that recalls the half-shekel.", beginsEveningBefore, ordinary, "שבת שקלים"},
	"shabbat-zachor":          {"Shabbat Zachor", "The Sabbath of remembrance, before Purim.", beginsEveningBefore, ordinary, "שבת זכור"},
	"fast-of-esther":          {"Fast of Esther", "The fast before Purim.", fromDawn, ordinary, "תענית אסתר"},
	"purim-eve":               {"Purim eve", "Purim begins this evening, with the scroll of Esther.", dayBeginsBefore, ordinary, "ערב פורים"},
	"purim":                   {"Purim", "The feast of the deliverance told in Esther.", beginsEveningBefore, keyDate, "פורים"},
	"shushan-purim":           {"Shushan Purim", "Purim in Jerusalem and other anciently walled cities.", beginsEveningBefore, ordinary, "שושן פורים"},
	"shabbat-parah":           {"Shabbat Parah", "The Sabbath of the red heifer.", beginsEveningBefore, ordinary, "שבת פרה"},
	"shabbat-hachodesh":       {"Shabbat HaChodesh", "The Sabbath that announces Nisan.", beginsEveningBefore, ordinary, "שבת החודש"},
	"shabbat-hagadol":         {"Shabbat HaGadol", "The great Sabbath, before Passover.", beginsEveningBefore, ordinary, "שבת הגדול"},
	"fast-of-the-firstborn":   {"Fast of the Firstborn", "The firstborn fast before Passover.", fromDawn, ordinary, "תענית בכורות"},
	"passover-2":              {"Passover, day 2", restDay, beginsEveningBefore, ordinary, "פסח ב׳"},
	"passover-3":              {"Passover, day 3 (intermediate)", intermediate, beginsEveningBefore, ordinary, "חול המועד פסח"},
	"passover-4":              {"Passover, day 4 (intermediate)", intermediate, beginsEveningBefore, ordinary, "חול המועד פסח"},
	"passover-5":              {"Passover, day 5 (intermediate)", intermediate, beginsEveningBefore, ordinary, "חול המועד פסח"},
	"passover-6":              {"Passover, day 6 (intermediate)", intermediate, beginsEveningBefore, ordinary, "חול המועד פסח"},
	"passover-7":              {"Passover, day 7", "A day of rest, for the crossing of the sea.", beginsEveningBefore, ordinary, "שביעי של פסח"},
	"passover-8":              {"Passover, day 8", restDay, beginsEveningBefore, ordinary, "אחרון של פסח"},
	"yom-hashoah":             {"Yom HaShoah", "Holocaust Remembrance Day.", beginsEveningBefore, ordinary, "יום השואה"},
	"yom-hazikaron":           {"Yom HaZikaron", "Israel's memorial day.", beginsEveningBefore, ordinary, "יום הזיכרון"},
	"yom-haatzmaut":           {"Yom HaAtzma'ut", "Israel's Independence Day.", beginsEveningBefore, ordinary, "יום העצמאות"},
	"pesach-sheni":            {"Pesach Sheni", "The second chance at the paschal offering.", beginsEveningBefore, ordinary, "פסח שני"},
	"lag-baomer":              {"Lag BaOmer", "The 33rd day of the Omer, a break in its mourning.", beginsEveningBefore, ordinary, "ל״ג בעומר"},
	"yom-yerushalayim":        {"Yom Yerushalayim", "Jerusalem Day.", beginsEveningBefore, ordinary, "יום ירושלים"},
	"shavuot-eve":             {"Shavuot eve", "Shavuot begins this evening.", dayBeginsBefore, ordinary, "ערב שבועות"},
	"shavuot":                 {"Shavuot", "The giving of the Torah; a day of rest.", beginsEveningBefore, keyDate, "שבועות"},
	"shavuot-2":               {"Shavuot, day 2", restDay, beginsEveningBefore, ordinary, "שבועות ב׳"},
	"fast-of-tammuz":          {"Fast of Tammuz", "A fast for the breach of Jerusalem's walls.", fromDawn, ordinary, "צום י״ז בתמוז"},
	"shabbat-chazon":          {"Shabbat Chazon", "The Sabbath of vision, before Tisha B'Av.", beginsEveningBefore, ordinary, "שבת חזון"},
	"tisha-bav-eve":           {"Tisha B'Av eve", "The fast begins this evening, at sunset.", dayBeginsBefore, ordinary, "ערב תשעה באב"},
	"tisha-bav":               {"Tisha B'Av", "A full fast for the loss of both Temples.", beginsEveningBefore, keyDate, "תשעה באב"},
	"shabbat-nachamu":         {"Shabbat Nachamu", "The Sabbath of comfort, after Tisha B'Av.", beginsEveningBefore, ordinary, "שבת נחמו"},
	"tu-bav":                  {"Tu B'Av", "A day of love and matchmaking.", beginsEveningBefore, ordinary, "ט״ו באב"},
	"rosh-hashanah-labehemot": {"Rosh Hashanah LaBehemot", "The new year for the tithe of cattle.", beginsEveningBefore, ordinary, "ראש השנה למעשר בהמה"},
	"leil-selichot":           {"Leil Selichot", "Ashkenazi prayers for forgiveness start tonight.", dayBeginsBefore, ordinary, "ליל סליחות"},
	"rosh-hashanah-eve":       {"Rosh Hashanah eve", "The new year begins this evening.", dayBeginsBefore, ordinary, "ערב ראש השנה"},
}

var festivalWordsInIsrael = map[festival.ID]*wording{
	"sukkot-2":        {"Sukkot, day 2 (intermediate)", intermediate, beginsEveningBefore, ordinary, "חול המועד סוכות"},
	"shemini-atzeret": {"Shemini Atzeret and Simchat Torah", "A day of rest, when the Torah is finished and begun again.", beginsEveningBefore, ordinary, "שמיני עצרת ושמחת תורה"},
	"passover-2":      {"Passover, day 2 (intermediate)", intermediate, beginsEveningBefore, ordinary, "חול המועד פסח"},
}
