// Prints the kind and the Unix time of each phase, equinox and solstice of some years: node sky.js YEAR...
import { createRequire } from "node:module";

const astronomy = createRequire(import.meta.url)("astronomy-engine");

const phases = ["new-moon", "first-quarter", "full-moon", "last-quarter"];
const print = (kind, time) => console.log(kind, Math.round(time.date / 1000));
for (const year of process.argv.slice(2).map(Number)) {
  // From 2 January to 30 December, so that no event is in one list and just outside the other.
  const day = (month, date) => new Date(new Date(0).setUTCFullYear(year, month, date));
  let quarter = astronomy.SearchMoonQuarter(day(0, 2));
  while (quarter.time.date < day(11, 31)) {
    print(phases[quarter.quarter], quarter.time);
    quarter = astronomy.NextMoonQuarter(quarter);
  }
  for (const season of [0, 1, 2, 3]) {
    print(season % 2 ? "solstice" : "equinox", astronomy.SearchSunLongitude(90 * season, day(2 + 3 * season, 10), 20));
  }
}
