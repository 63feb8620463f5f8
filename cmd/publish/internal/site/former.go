package site

import (
	"cmp"

	"taqwim/render/ics"
)

// formerHeadings are those of the default feeds that have been reworded since the first release, whose folders name no origin.
var formerHeadings = map[string]struct{ title, description string }{
	"passover-qaini": {"", "Passover under the order of leap years that al-Qâ'inî recorded in 852. It is a month later than today's in 2 years of 19."},
	"easter-qaini":   {"", "Easter as a treatise of 852 gives it: the Sunday after al-Qâ'inî's Passover. No church keeps this date."},
	"easter-qaini-cycle": {"Easter by al-Qâ'inî's cycle (historical)",
		"The treatise's second reading: the Sunday after the fourteenth of the moon, by a 19-year cycle of Julian dates."},
}

func asFirstReleased(name string, feed ics.Feed) ics.Feed {
	former := formerHeadings[name]
	feed.Title, feed.Description = cmp.Or(former.title, feed.Title), cmp.Or(former.description, feed.Description)
	return feed
}
