// Prints the yahrzeits and birthdays in 5780-5798 of every day of 5760-5778, a whole cycle: kind, original day, day.
import { HDate, HebrewCalendar } from "@hebcal/core";

const iso = (date) => date.greg().toISOString().slice(0, 10);
const lines = [];
for (let day = new HDate(1, "Tishrei", 5760); day.getFullYear() < 5779; day = day.next()) {
  for (let year = 5780; year < 5799; year++) {
    lines.push(`yahrzeit ${iso(day)} ${iso(HebrewCalendar.getYahrzeit(year, day))}`, `birthday ${iso(day)} ${iso(HebrewCalendar.getBirthdayOrAnniversary(year, day))}`);
  }
}
console.log(lines.join("\n"));
