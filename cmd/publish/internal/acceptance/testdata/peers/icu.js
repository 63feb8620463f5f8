// Prints days as ICU writes them, each after its ISO date: node icu.js FIRST LAST STEP STYLE LOCALE...
const [first, last, step, dateStyle, ...locales] = process.argv.slice(2);
const lines = [];
for (const locale of locales) {
  const fields = dateStyle === "parts" ? { year: "numeric", month: "numeric", day: "numeric" } : { dateStyle };
  const format = new Intl.DateTimeFormat(locale, { ...fields, timeZone: "UTC" });
  for (const day = new Date(first); day <= new Date(last); day.setUTCDate(day.getUTCDate() + +step)) {
    lines.push(day.toISOString().slice(0, 10) + " " + format.format(day));
  }
}
console.log(lines.join("\n"));
