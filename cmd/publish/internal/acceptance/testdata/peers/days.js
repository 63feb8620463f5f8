// Prints the days that @hebcal/core lists by default, with the portions: node days.js REGION FIRST_YEAR YEARS
import { HebrewCalendar } from "@hebcal/core";

const [region, year, years] = process.argv.slice(2);
const events = HebrewCalendar.calendar({ il: region === "israel", year: +year, numYears: +years, sedrot: true });
console.log(events.map((event) => event.getDate().greg().toLocaleDateString("sv") + " " + event.getDesc()).join("\n"));
