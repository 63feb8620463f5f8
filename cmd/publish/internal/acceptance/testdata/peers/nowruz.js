// Prints the first day of each Iranian year by the equinox and true noon at 52.5° east: node nowruz.js FIRST LAST
import { createRequire } from "node:module";

const astronomy = createRequire(import.meta.url)("astronomy-engine");

const [first, last] = process.argv.slice(2).map(Number);
const meridian = new astronomy.Observer(35.7, 52.5, 0);
for (let year = first; year <= last; year++) {
  const equinox = astronomy.Seasons(year + 621).mar_equinox;
  console.log(year, astronomy.SearchHourAngle("Sun", meridian, 0, equinox).time.date.toISOString().slice(0, 10));
}
