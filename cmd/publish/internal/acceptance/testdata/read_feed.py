"""Prints a feed as JSON, as python3-icalendar reads it."""
import json
import sys

import icalendar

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
        "date": event.decoded("DTSTART").isoformat(),
        "days": (event.decoded("DTEND") - event.decoded("DTSTART")).days,
        "title": event["SUMMARY"],
        "description": event["DESCRIPTION"],
    } for event in events if event["TRANSP"] == "TRANSPARENT" and event.decoded("DTSTAMP").tzinfo],
}, sys.stdout)
