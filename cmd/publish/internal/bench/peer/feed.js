// Prints Hebcal's default holidays as a feed: node feed.js FIRST_YEAR YEARS [hebrew|times|warm]
// With warm, it makes the feed with times again and again, and prints its events and the median seconds.
import { HebrewCalendar, Location } from "@hebcal/core";
import { eventsToIcalendar } from "@hebcal/icalendar";

const [year, numYears, mode] = process.argv.slice(2);
const options = { year: Number(year), numYears: Number(numYears) };
if (mode === "hebrew") {
  options.locale = "he";
} else if (mode) {
  Object.assign(options, { candlelighting: true, location: Location.lookup("Jerusalem"), il: true });
}
const make = () => eventsToIcalendar(HebrewCalendar.calendar(options), options);

if (mode === "warm") {
  const times = [];
  let feed;
  for (let i = 0; i < 40; i++) {
    const start = performance.now();
    feed = await make();
    times.push(performance.now() - start);
  }
  console.log(feed.split("BEGIN:VEVENT").length - 1, times.slice(10).sort((a, b) => a - b)[15] / 1000);
} else {
  process.stdout.write(await make());
}
