"""Prints a feed as JSON, as python3-icalendar reads it."""
import json
import sys

import icalendar


def when(event):
    start = event.decoded("DTSTART")
    if hasattr(start, "hour"):
        return {"time": start.isoformat()}
    return {"date": start.isoformat(), "days": (event.decoded("DTEND") - start).days}


with open(sys.argv[1], "rb") as file:
    calendar = icalendar.Calendar.from_ical(file.read())
for component in calendar.walk():
    if component.errors:
        sys.exit(str(component.errors))
events = calendar.walk("VEVENT")
json.dump({
    "properties": {name: str(value) for name, value in calendar.items()},
    "alarmDays": sorted({-alarm.decoded("TRIGGER").days for alarm in calendar.walk("VALARM") if alarm["DESCRIPTION"]}),
    "events": [{
        "uid": event["UID"],
        **when(event),
        "title": event["SUMMARY"],
        "description": event["DESCRIPTION"],
    } for event in events if event["TRANSP"] == "TRANSPARENT" and event.decoded("DTSTAMP").tzinfo],
}, sys.stdout)
