// Prints Hebcal's default holidays as a feed: node feed.js FIRST_YEAR YEARS
import { HebrewCalendar } from "@hebcal/core";
import { eventsToIcalendar } from "@hebcal/icalendar";

const options = { year: Number(process.argv[2]), numYears: Number(process.argv[3]) };
process.stdout.write(await eventsToIcalendar(HebrewCalendar.calendar(options), options));
