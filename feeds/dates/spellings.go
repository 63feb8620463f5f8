package dates

import (
	"strings"

	"taqwim/engine/chinese"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
)

// Each table has, for each month in order, its other spellings with commas between them:
// English ones, and then Arabic, Persian, Turkish, Malay and Chinese.

var civilSpellings = []string{
	"Jan,يناير,جانفي,كانون الثاني,ژانویه,جنوری,Ocak,Oca,Januari,ינואר,בינואר",
	"Feb,فبراير,فيفري,شباط,فوریه,فبروری,Şubat,Şub,Februari,פברואר,בפברואר",
	"Mar,مارس,آذار,مارچ,Mart,Mac,Maret,מרץ,במרץ,מרס,במרס",
	"Apr,أبريل,أفريل,نيسان,آوریل,اپریل,Nisan,Nis,אפריל,באפריל",
	"مايو,ماي,أيار,مه,می,Mayıs,Mei,מאי,במאי",
	"Jun,يونيو,يونيه,جوان,حزيران,ژوئن,جون,Haziran,Haz,Juni,יוני,ביוני",
	"Jul,يوليو,يوليه,يوليوز,جويلية,تموز,ژوئیه,جولای,Temmuz,Tem,Julai,Juli,יולי,ביולי",
	"Aug,أغسطس,غشت,أوت,آب,اگست,آگوست,Ağustos,Ağu,Ogo,Ogos,Agustus,אוגוסט,באוגוסט",
	"Sep,Sept,سبتمبر,شتنبر,أيلول,سپتامبر,سپتمبر,Eylül,Eyl,ספטמבר,בספטמבר",
	"Oct,أكتوبر,تشرين الأول,اکتبر,Ekim,Eki,Okt,Oktober,אוקטובר,באוקטובר",
	"Nov,نوفمبر,نونبر,تشرين الثاني,نوامبر,نومبر,Kasım,Kas,נובמבר,בנובמבר",
	"Dec,ديسمبر,دجنبر,كانون الأول,دسامبر,دسمبر,Aralık,Ara,Dis,Disember,Desember,דצמבר,בדצמבר",
}

var hijriSpellings = []string{
	"Moharram,محرم,المحرم,Muharrem,穆哈兰姆月",
	"صفر,Safer,色法尔月",
	"Rabia I,Rabiul I,Rabiulawal,ربيع الأول,Rebiülevvel,赖比尔敖外鲁月",
	"Rabia II,Rabiul II,Rabi ath II,Rabiulakhir,Rabiuthani,ربيع الآخر,Rebiülahir,赖比尔阿色尼月",
	"Jumadal I,Jamada I,Jamadi I,جمادى الأولى,جماد الأول,Cemaziyelevvel,Cemaziyülevvel,Jamadilawal,Jamadil I,Jumadilawal,Jumadil I,主马达敖外鲁月",
	"Jumadal II,Jumada ath II,Jamada II,Jamadi II,جمادى الآخرة,جماد الآخر,Cemaziyelahir,Cemaziyülahir,Jamadilakhir,Jamadil II,Jumadilakhir,Jumadil II,主马达阿色尼月",
	"رجب,Recep,Receb,Rejab,赖哲卜月",
	"Shaaban,شعبان,Şaban,Syaaban,Syakban,舍尔邦月",
	"Ramadhan,Ramazan,Ramzan,رمضان,赖买丹月,莱麦丹月,斋月,齋月",
	"شوال,Şevval,Syawal,闪瓦鲁月",
	"Dhu Qadah,Dhu Qidah,Dhul Qada,Dhul Qadah,Dhul Qidah,Zul Qada,Zul Qadah,ذو القعدة,ذي القعدة,ذیقعده,Zilkade,Zulkaedah,Zulkaidah,都尔喀尔德月",
	"Dhu Hijjah,Dhul Hijja,Dhul Hijjah,Zul Hijja,Zul Hijjah,ذو الحجة,ذي الحجة,ذیحجه,Zilhicce,都尔黑哲月",
}

// The Yazdigird and Iranian calendars share their months.
var persianSpellings = []string{
	"Farvardīn,Farwardin,فروردین,فرفردن,Ferverdin",
	"Urdībihišt,Urdibihisht,Ordibehesht,Ardibihisht,Ardibehesht,اردیبهشت,أذربيهشت,Ordibeheşt",
	"Khurdād,Khordad,خرداد,Hordad",
	"تیر,تار",
	"Murdād,Mordad,Amordad,مرداد,امرداد",
	"Shahriwar,Shahrevar,شهریور,شهرفار,Şehriver",
	"Mihr,Mehr,مهر",
	"آبان,آيان",
	"Ādhar,Azar,Adur,آذر,Azer",
	"Dai,Dey,Dei,Dae,دی",
	"بهمن,Behmen",
	"Isfandārmudh,Esfand,Isfand,Isfandarmad,Isfandarmadh,Esfandarmad,اسفند,اسفندار,اسفندارمذ,Esfend",
	"Extra,Extra days,Epagomenal,Epagomenae,Gatha,اندرگاه",
}

// The Coptic months also have their own language's names. The Greek ones are left out, since they
// go with other eras, and so is Abib, which is also the Bible's name for Nisan.
var copticSpellings = []string{
	"Thout,Tut,توت",
	"Paopi,Babah,بابه,Bâbe",
	"Hathor,Hatur,هاتور",
	"Koiak,Kiyahk,كيهك,Keyhek",
	"Tobi,Tubah,Touba,طوبة,Tûbe",
	"Meshir,أمشير,İmşir",
	"Paremhat,برمهات,Bermuhat",
	"Parmouti,Baramudah,Barmuda,برمودة,Bermude",
	"Pashons,بشنس,Beşens",
	"Paoni,Baunah,بؤونة,Bune",
	"Epip,أبيب,Ebip",
	"Mesori,Misra,مسرى,Mısrî",
	"Nasi,Pi Kogi Enavot,نسيئ,نسيء,النسيء,Nesî",
}

// Afghanistan names the Iranian months for the signs of the zodiac.
var afghanSpellings = []string{
	"حمل,Hamal", "ثور,Sawr", "جوزا,Jawza", "سرطان,Saratan", "اسد,Asad", "سنبله,Sonbola",
	"میزان,Mizan", "عقرب,Aqrab", "قوس,Qaws", "جدی,Jadi", "دلو,Dalw", "حوت,Hut",
}

var syriacSpellings = []string{
	"Teshrin I,Tishrin Kedim,تشرين الأول", "Teshrin II,Tishrin Herai,Tishrin uth II,تشرين الثاني",
	"Kanun Kedim,كانون الأول", "Kanun Herai,كانون الثاني", "Shebbath,Shebat,Shbat,شباط", "Adar,آذار",
	"نيسان", "Iyar,أيار", "حزيران", "تموز", "آب", "Ilul,Elul,Eylul,أيلول",
}

func hebrewSpellings() map[string]string {
	spellings := map[string]string{
		"Tishri":   "Tishrei,Tishrey,Tishre,Tisri,تشري,提斯利月",
		"Cheshvan": "Heshvan,Heshwan,Hesvan,Kheshvan,Marcheshvan,Marheshvan,Marheshwan,Marcheshwan,Markheshvan,מרחשון,במרחשון,مرحشوان,حشوان,玛西班月",
		"Kislev":   "Kislew,Chislev,כסליו,בכסליו,كيسلو,کسلو,基斯流月",
		"Tevet":    "Teves,Tebet,Tebeth,Teveth,طيفت,طوت,提别月",
		"Shevat":   "Shvat,Shebat,Sevat,شباط,细罢特月",
		"Adar":     "آذار,亚达月",
		"Adar I":   "Adar A,First Adar,Adar Rişon,آذار الأول",
		"Adar II":  "Adar B,Second Adar,Veadar,Weadar,آذار الثاني,واذار الثانی",
		"Nisan":    "Nison,نيسان,尼散月",
		"Iyyar":    "Ijar,أيار,以珥月",
		"Sivan":    "Siwan,سيفان,سیوان,西弯月",
		"Tammuz":   "Tamus,تموز,搭模斯月",
		"Av":       "Ab,Menachem Av,מנחם אב,במנחם אב,آب,埃波月",
		"Elul":     "أيلول,以禄月",
	}
	for month := hebrew.Nisan; month <= hebrew.AdarI; month++ {
		spellings[month.String()] += "," + month.Hebrew() + ",ב" + month.Hebrew() + ",ל" + month.Hebrew()
	}
	return spellings
}

// chineseSpellings has each name as a clue gives it, with "month" joined on.
func chineseSpellings() map[string]string {
	spellings := map[string]string{}
	for _, month := range chinese.EveryMonth() {
		spellings[month.Name] = strings.Replace(month.Name, " Month", "month", 1)
	}
	return spellings
}

func uighurSpellings() map[string]string {
	spellings := map[string]string{
		"Ikindi":   "Ikinti,Ikinchi,Ekindi",
		"Törtünč":  "Dortunch",
		"Bešinč":   "Beshinc,Besinch,Bishinch",
		"Yetinč":   "Yitinch",
		"Sekizinč": "Sakizinch",
		"Toquzïnč": "Toquzunch,Toquzunc",
		"Čaqšapat": "Chaqsapat,Caqshapat,Chaqshabat,Chakhshaput,腊月,臘月",
		"Shun":     "Šūn,闰月",
	}
	const aLeapYear = 1273
	for _, month := range uighur.NewYear(aLeapYear).Months {
		spellings[month.Name()] += "," + month.Chinese().Latin + "," + month.Chinese().Han
	}
	return spellings
}

// weekdaySpellings starts with Sunday.
var weekdaySpellings = [...]string{
	"yakshanba yekshanbe ראשון الأحد یکشنبه Pazar Ahad Minggu 星期日 星期天 周日 週日",
	"dushanba doshanbe שני الاثنين دوشنبه Pazartesi Isnin Senin 星期一 周一 週一",
	"sihshanba seshanbe שלישי الثلاثاء سهشنبه Salı Selasa 星期二 周二 週二",
	"chaharshanba chaharshanbe רביעי الأربعاء چهارشنبه Çarşamba Rabu 星期三 周三 週三",
	"panjshanba panjshanbe חמישי الخميس پنجشنبه Perşembe Khamis Kamis 星期四 周四 週四",
	"juma jumah adina שישי الجمعة جمعه Cuma Jumaat Jumat 星期五 周五 週五",
	"shanba shanbe שבת Shabbat Shabbos السبت شنبه Cumartesi Sabtu 星期六 周六 週六",
}
