package working

import "taqwim/feeds/language"

// Method says how the dates are reached, and from which sources.
func Method(l *language.Language) Document {
	return write(l, func(w *writer) {
		w.document.Title = w.Text("Method and sources")
		w.say(w.Text("Every date here is calculated, in whole numbers and exact fractions. None rests on observing the sky, and none is copied from a table. The Gregorian and Julian calendars are each carried back and forward without a break."))
		w.heading(w.Text("The Hebrew calendar"))
		w.say(w.Text("A month is 29 days, 12 hours and 793 parts, of 1,080 to the hour. Counting such months from the epoch gives each molad. Years 3, 6, 8, 11, 14, 17 and 19 of every 19 have a thirteenth month. The new year falls on the day of the molad of Tishri, or up to two days later by the four postponements, and Passover 163 days before it. The molad is a number and not an event in the sky, so no time zone or summer time moves it."))
		w.heading(w.Text("Al-Qâ'inî's rules"))
		w.say(w.Text("His treatise has years 5 and 16 as leap years in place of 6 and 17. It can be read as putting Easter on the Sunday after that Passover, or on the Sunday after the fourteenth of the moon in a cycle of Julian dates. We give both. We start that cycle on 13 April 838, from Cohen's table, and take up its one spare day at the end."))
		w.heading(w.Text("The Chinese-Uighur calendar"))
		w.say(w.Text("Time is counted in ten-thousandths of a day. A solar year has 365.2436 days and a mean month 29.5306. Two equations, one for the moon and one for the sun, turn each mean new moon into a true one. The year starts with the last true new moon before the second of the 24 solar divisions. The rule served Mongol Iran for about a century; outside that time we only carry it on."))
		w.heading(w.Text("Sources"))
		w.remark(w.Text("Moses Maimonides, Sanctification of the New Moon (1178), chapters 6 to 8."))
		w.remark(w.Text("E. S. Kennedy, “Al-Khwārizmī on the Jewish Calendar” (1964)."))
		w.remark(w.Text("Ariel Cohen, “The Jewish Calendar and its Relation to the Christian Holidays as Described by a Muslim Mathematician-Astronomer in 852 AD” (2008)."))
		w.remark(w.Text("Benno van Dalen, E. S. Kennedy and Mustafa K. Saiyid, “The Chinese-Uighur Calendar in Ṭūsī's Zīj-i Īlkhānī” (1997)."))
		w.remark(w.Text("Made with Taqwim, and set in Noto Serif under the SIL Open Font License."))
	})
}
