// Prints each day with its Chinese year, month (negative if leap) and day, and any solar term or festival:
// node chinese.js FIRST LAST
import { createRequire } from "node:module";

const { Solar } = createRequire(import.meta.url)("lunar-javascript");

const festivals = {
  除夕: "chinese-new-years-eve",
  春节: "chinese-new-year",
  元宵节: "lantern",
  端午节: "dragon-boat",
  七夕节: "qixi",
  中元节: "zhongyuan",
  中秋节: "mid-autumn",
  重阳节: "double-ninth",
  腊八节: "laba",
  清明: "qingming",
  冬至: "dongzhi",
};
const [first, last] = process.argv.slice(2).map(Number);
const lines = [];
for (let day = Solar.fromYmd(first, 1, 1); day.getYear() <= last; day = day.next(1)) {
  const date = day.getLunar();
  const term = date.getJieQi();
  lines.push(`${day.toYmd()} ${date.getYear()} ${date.getMonth()} ${date.getDay()} ${date.getDayInChinese()}`);
  if (term) {
    lines.push(`${day.toYmd()} ${term}`);
  }
  for (const name of [term, ...date.getFestivals(), ...date.getOtherFestivals()]) {
    if (festivals[name]) {
      lines.push(`${day.toYmd()} ${festivals[name]}`);
    }
  }
}
console.log(lines.join("\n"));
