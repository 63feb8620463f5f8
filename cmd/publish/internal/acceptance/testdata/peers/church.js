// Prints the date and our kind of each church day that the peers have: node church.js SERIES FIRST LAST [on-sunday]
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const Romcal = require("romcal");
const Holidays = require("date-holidays");

const roman = {
  epiphany_of_the_lord: "epiphany",
  ash_wednesday: "lent",
  palm_sunday_of_the_passion_of_the_lord: "palm-sunday",
  thursday_of_the_lords_supper: "maundy-thursday",
  friday_of_the_passion_of_the_lord: "good-friday",
  holy_saturday: "holy-saturday",
  easter_sunday: "easter",
  easter_monday: "easter-monday",
  ascension_of_the_lord: "ascension",
  pentecost_sunday: "pentecost",
  most_holy_trinity: "trinity",
  most_holy_body_and_blood_of_christ: "corpus-christi",
  assumption_of_the_blessed_virgin_mary: "assumption",
  all_saints: "all-saints",
  advent_1_sunday: "advent",
  nativity_of_the_lord: "christmas",
};

// Each is a country, its rule for a public holiday, and our kind.
const pascha = [
  ["GR", "orthodox -48", "lent"],
  ["GR", "orthodox -2", "good-friday"],
  ["GE", "orthodox -1", "holy-saturday"],
  ["GR", "orthodox", "easter"],
  ["GR", "orthodox 1", "easter-monday"],
  ["RO", "orthodox 39", "ascension"],
  ["GR", "orthodox 49", "pentecost"],
  ["GR", "orthodox 50", "whit-monday"],
];
const holidays = {
  "church-western": [
    ["BR", "easter -47", "shrove-tuesday"],
    ["DE", "easter 50", "whit-monday"],
  ],
  "church-orthodox-old": [
    ...pascha,
    ["RU", "julian 12-25", "christmas"],
    ["MK", "julian 01-06", "epiphany"],
    ["MK", "julian 08-15", "dormition"],
  ],
  "church-orthodox-new": [
    ...pascha,
    ["GR", "01-06", "epiphany"],
    ["GR", "03-25", "annunciation"],
    ["GR", "08-15", "dormition"],
    ["GR", "12-25", "christmas"],
  ],
};

const [series, first, last, transfer] = process.argv.slice(2);
const onSunday = transfer === "on-sunday";
const romcal = new Romcal({ epiphanyOnSunday: onSunday, ascensionOnSunday: onSunday, corpusChristiOnSunday: onSunday });
const countries = {};
for (let year = Number(first); year <= Number(last); year++) {
  for (const [country, rule, kind] of holidays[series]) {
    countries[country] ??= new Holidays(country);
    const found = countries[country].getHolidays(year).find((day) => day.rule === rule);
    console.log(found.date.slice(0, 10), kind);
  }
  if (series === "church-western") {
    for (const day of Object.values(await romcal.generateCalendar(year)).flat()) {
      if (roman[day.id]) {
        console.log(day.date, roman[day.id]);
      }
    }
  }
}
