// Prints Hebcal's times for 2001-2099, as day, kind and minute: node times.js NAME LATITUDE LONGITUDE ZONE ELEVATION
import { HebrewCalendar, Location } from "@hebcal/core";

const [name, latitude, longitude, zone, elevation] = process.argv.slice(2);
const il = zone === "Asia/Jerusalem";
const location = new Location(+latitude, +longitude, il, zone, name, il ? "IL" : "XX", undefined, +elevation);
const kinds = {
  "Candle lighting": "candle-lighting", Havdalah: "havdalah", "Fast begins": "fast-begins", "Fast ends": "fast-ends",
  "Finish eating chametz": "chametz-eating", "Biur Chametz": "chametz-burning",
};
const lines = [];
for (const event of HebrewCalendar.calendar({ location, il, candlelighting: true, useElevation: +elevation > 0, year: 2001, numYears: 99 })) {
  if (event.eventTime) {
    lines.push([event.getDate().greg().toISOString().slice(0, 10), kinds[event.getDesc()] ?? "chanukah-lighting", Math.round(event.eventTime / 60000)].join(" "));
  }
}
console.log(lines.join("\n"));
