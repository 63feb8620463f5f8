// Prints the sunsets of a year by an ephemeris, in seconds since 1970: node sunsets.js LATITUDE LONGITUDE YEAR DEGREES_DOWN
import { createRequire } from "node:module";

const astronomy = createRequire(import.meta.url)("astronomy-engine");
const [latitude, longitude, year, down] = process.argv.slice(2).map(Number);
const observer = new astronomy.Observer(latitude, longitude, 0);
for (let day = 1; day <= 365; day += 3) {
  const noon = new Date(Date.UTC(year, 0, day, 12) - longitude * 240000);
  console.log(day, (astronomy.SearchAltitude("Sun", observer, -1, noon, 0.5, -down)?.date ?? 0) / 1000);
}
