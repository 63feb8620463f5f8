// Prints the first day of each Chinese month: node months.js FIRST LAST
import { createRequire } from "node:module";

const { LunarYear, Solar } = createRequire(import.meta.url)("lunar-javascript");

const [first, last] = process.argv.slice(2).map(Number);
const lines = [];
for (let year = first; year <= last; year++) {
  for (const month of LunarYear.fromYear(year).getMonthsInYear()) {
    lines.push(`${Solar.fromJulianDay(month.getFirstJulianDay()).toYmd()} ${month}`);
  }
}
console.log(lines.join("\n"));
