package feeds

import (
	"taqwim/engine/festival"
	"taqwim/feeds/language"
)

// A wording is what is said of one day of the Jewish year.
type wording struct {
	title, point language.Message
	timing       language.Message // empty if it simply begins the evening before
	hebrew       string
	key          bool
}

const (
	fromDawn     language.Message = "The fast starts at dawn, though the Hebrew day begins the evening before."
	restDay      language.Message = "A further day of rest, kept outside Israel."
	intermediate language.Message = "Chol HaMoed, a half-holiday within the festival."
)

var festivalWords = map[festival.ID]*wording{
	"fast-of-gedaliah":        {title: "Fast of Gedaliah", hebrew: "צום גדליה", point: "A fast for the murdered governor of Judah.", timing: fromDawn},
	"shabbat-shuva":           {title: "Shabbat Shuva", hebrew: "שבת שובה", point: "The Sabbath of return, before Yom Kippur."},
	"yom-kippur-eve":          {title: "Yom Kippur eve", hebrew: "ערב יום כיפור", point: "The fast begins this evening, before sunset.", timing: dayBeginsBefore},
	"yom-kippur":              {title: "Yom Kippur", hebrew: "יום כיפור", point: "The Day of Atonement: a full fast, and no work.", key: true},
	"sukkot-eve":              {title: "Sukkot eve", hebrew: "ערב סוכות", point: "Sukkot begins this evening.", timing: dayBeginsBefore},
	"sukkot":                  {title: "Sukkot", hebrew: "סוכות", point: "The festival of booths opens with a day of rest.", key: true},
	"sukkot-2":                {title: "Sukkot, day 2", hebrew: "סוכות ב׳", point: restDay},
	"sukkot-3":                {title: "Sukkot, day 3 (intermediate)", hebrew: "חול המועד סוכות", point: intermediate},
	"sukkot-4":                {title: "Sukkot, day 4 (intermediate)", hebrew: "חול המועד סוכות", point: intermediate},
	"sukkot-5":                {title: "Sukkot, day 5 (intermediate)", hebrew: "חול המועד סוכות", point: intermediate},
	"sukkot-6":                {title: "Sukkot, day 6 (intermediate)", hebrew: "חול המועד סוכות", point: intermediate},
	"hoshana-rabbah":          {title: "Hoshana Rabbah", hebrew: "הושענא רבה", point: "The seventh and last day of Sukkot."},
	"shemini-atzeret":         {title: "Shemini Atzeret", hebrew: "שמיני עצרת", point: "The eighth day of assembly, a day of rest."},
	"simchat-torah":           {title: "Simchat Torah", hebrew: "שמחת תורה", point: "The Torah is finished and begun again; a day of rest."},
	"yom-haaliyah":            {title: "Yom HaAliyah", hebrew: "יום העלייה", point: "Israel honours those who came to live there."},
	"yom-haaliyah-schools":    {title: "Yom HaAliyah in schools", hebrew: "יום העלייה בבתי הספר", point: "Israel's schools honour those who came to live there."},
	"purim-meshulash":         {title: "Purim Meshulash", hebrew: "פורים משולש", point: "Jerusalem holds the feast of Purim today, since 15 Adar was a Sabbath."},
	"sigd":                    {title: "Sigd", hebrew: "סיגד", point: "The Ethiopian Jews' day of renewing the covenant."},
	"chanukah-candle-1":       {title: "Chanukah: 1 candle", hebrew: "חנוכה: נר א׳", point: "Chanukah begins this evening with the first candle.", timing: dayBeginsBefore, key: true},
	"chanukah-candle-2":       {title: "Chanukah: 2 candles", hebrew: "חנוכה: נר ב׳", point: "Day 1 of Chanukah. Light 2 candles this evening.", timing: dayBeginsBefore},
	"chanukah-candle-3":       {title: "Chanukah: 3 candles", hebrew: "חנוכה: נר ג׳", point: "Day 2 of Chanukah. Light 3 candles this evening.", timing: dayBeginsBefore},
	"chanukah-candle-4":       {title: "Chanukah: 4 candles", hebrew: "חנוכה: נר ד׳", point: "Day 3 of Chanukah. Light 4 candles this evening.", timing: dayBeginsBefore},
	"chanukah-candle-5":       {title: "Chanukah: 5 candles", hebrew: "חנוכה: נר ה׳", point: "Day 4 of Chanukah. Light 5 candles this evening.", timing: dayBeginsBefore},
	"chanukah-candle-6":       {title: "Chanukah: 6 candles", hebrew: "חנוכה: נר ו׳", point: "Day 5 of Chanukah. Light 6 candles this evening.", timing: dayBeginsBefore},
	"chanukah-candle-7":       {title: "Chanukah: 7 candles", hebrew: "חנוכה: נר ז׳", point: "Day 6 of Chanukah. Light 7 candles this evening.", timing: dayBeginsBefore},
	"chanukah-candle-8":       {title: "Chanukah: 8 candles", hebrew: "חנוכה: נר ח׳", point: "Day 7 of Chanukah. Light 8 candles this evening.", timing: dayBeginsBefore},
	"chanukah-day-8":          {title: "Chanukah: 8th day", hebrew: "זאת חנוכה", point: "The last day of Chanukah."},
	"fast-of-tevet":           {title: "Fast of Tevet (Asara B'Tevet)", hebrew: "עשרה בטבת", point: "A fast for the start of the siege of Jerusalem.", timing: fromDawn},
	"tu-bishvat":              {title: "Tu BiShvat", hebrew: "ט״ו בשבט", point: "The new year of the trees."},
	"purim-katan":             {title: "Purim Katan", hebrew: "פורים קטן", point: "The little Purim, in a leap year's first Adar."},
	"shabbat-shekalim":        {title: "Shabbat Shekalim", hebrew: "שבת שקלים", point: "The Sabbath that recalls the half-shekel."},
	"shabbat-zachor":          {title: "Shabbat Zachor", hebrew: "שבת זכור", point: "The Sabbath of remembrance, before Purim."},
	"fast-of-esther":          {title: "Fast of Esther", hebrew: "תענית אסתר", point: "The fast before Purim.", timing: fromDawn},
	"purim-eve":               {title: "Purim eve", hebrew: "ערב פורים", point: "Purim begins this evening, with the scroll of Esther.", timing: dayBeginsBefore},
	"purim":                   {title: "Purim", hebrew: "פורים", point: "The feast of the deliverance told in Esther.", key: true},
	"shushan-purim":           {title: "Shushan Purim", hebrew: "שושן פורים", point: "Purim in Jerusalem and other anciently walled cities."},
	"shabbat-parah":           {title: "Shabbat Parah", hebrew: "שבת פרה", point: "The Sabbath of the red heifer."},
	"shabbat-hachodesh":       {title: "Shabbat HaChodesh", hebrew: "שבת החודש", point: "The Sabbath that announces Nisan."},
	"shabbat-hagadol":         {title: "Shabbat HaGadol", hebrew: "שבת הגדול", point: "The great Sabbath, before Passover."},
	"fast-of-the-firstborn":   {title: "Fast of the Firstborn", hebrew: "תענית בכורות", point: "The firstborn fast before Passover.", timing: fromDawn},
	"passover-2":              {title: "Passover, day 2", hebrew: "פסח ב׳", point: restDay},
	"passover-3":              {title: "Passover, day 3 (intermediate)", hebrew: "חול המועד פסח", point: intermediate},
	"passover-4":              {title: "Passover, day 4 (intermediate)", hebrew: "חול המועד פסח", point: intermediate},
	"passover-5":              {title: "Passover, day 5 (intermediate)", hebrew: "חול המועד פסח", point: intermediate},
	"passover-6":              {title: "Passover, day 6 (intermediate)", hebrew: "חול המועד פסח", point: intermediate},
	"passover-7":              {title: "Passover, day 7", hebrew: "שביעי של פסח", point: "A day of rest, for the crossing of the sea."},
	"passover-8":              {title: "Passover, day 8", hebrew: "אחרון של פסח", point: restDay},
	"yom-hashoah":             {title: "Yom HaShoah", hebrew: "יום השואה", point: "Holocaust Remembrance Day."},
	"yom-hazikaron":           {title: "Yom HaZikaron", hebrew: "יום הזיכרון", point: "Israel's memorial day."},
	"yom-haatzmaut":           {title: "Yom HaAtzma'ut", hebrew: "יום העצמאות", point: "Israel's Independence Day."},
	"pesach-sheni":            {title: "Pesach Sheni", hebrew: "פסח שני", point: "The second chance at the paschal offering."},
	"lag-baomer":              {title: "Lag BaOmer", hebrew: "ל״ג בעומר", point: "The 33rd day of the Omer, a break in its mourning."},
	"yom-yerushalayim":        {title: "Yom Yerushalayim", hebrew: "יום ירושלים", point: "Jerusalem Day."},
	"shavuot-eve":             {title: "Shavuot eve", hebrew: "ערב שבועות", point: "Shavuot begins this evening.", timing: dayBeginsBefore},
	"shavuot":                 {title: "Shavuot", hebrew: "שבועות", point: "The giving of the Torah; a day of rest.", key: true},
	"shavuot-2":               {title: "Shavuot, day 2", hebrew: "שבועות ב׳", point: restDay},
	"fast-of-tammuz":          {title: "Fast of Tammuz", hebrew: "צום י״ז בתמוז", point: "A fast for the breach of Jerusalem's walls.", timing: fromDawn},
	"shabbat-chazon":          {title: "Shabbat Chazon", hebrew: "שבת חזון", point: "The Sabbath of vision, before Tisha B'Av."},
	"tisha-bav-eve":           {title: "Tisha B'Av eve", hebrew: "ערב תשעה באב", point: "The fast begins this evening, at sunset.", timing: dayBeginsBefore},
	"tisha-bav":               {title: "Tisha B'Av", hebrew: "תשעה באב", point: "A full fast for the loss of both Temples.", key: true},
	"shabbat-nachamu":         {title: "Shabbat Nachamu", hebrew: "שבת נחמו", point: "The Sabbath of comfort, after Tisha B'Av."},
	"tu-bav":                  {title: "Tu B'Av", hebrew: "ט״ו באב", point: "A day of love and matchmaking."},
	"rosh-hashanah-labehemot": {title: "Rosh Hashanah LaBehemot", hebrew: "ראש השנה למעשר בהמה", point: "The new year for the tithe of cattle."},
	"leil-selichot":           {title: "Leil Selichot", hebrew: "ליל סליחות", point: "Ashkenazi prayers for forgiveness start tonight.", timing: dayBeginsBefore},
	"rosh-hashanah-eve":       {title: "Rosh Hashanah eve", hebrew: "ערב ראש השנה", point: "The new year begins this evening.", timing: dayBeginsBefore},
}

var festivalWordsInIsrael = map[festival.ID]*wording{
	"sukkot-2":        {title: "Sukkot, day 2 (intermediate)", hebrew: "חול המועד סוכות", point: intermediate},
	"shemini-atzeret": {title: "Shemini Atzeret and Simchat Torah", hebrew: "שמיני עצרת ושמחת תורה", point: "A day of rest, when the Torah is finished and begun again."},
	"passover-2":      {title: "Passover, day 2 (intermediate)", hebrew: "חול המועד פסח", point: intermediate},
}
