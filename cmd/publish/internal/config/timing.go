package config

import (
	"errors"

	"taqwim/engine/sun"
	"taqwim/engine/times"
)

const maxSunsetMinutes = 120

var errTwoHavdalahs = errors.New("give havdalah_degrees or havdalah_minutes, but not both")

func timingSettings() []Setting {
	return []Setting{
		{Key: "candles_minutes", Usage: "light candles so many `MINUTES` before sunset", SiteWide: true, set: func(c *Choices, text string) (err error) {
			c.timing.Candles, err = minutesUpTo(maxSunsetMinutes)(text)
			return err
		}},
		{Key: "havdalah_degrees", Usage: "end a day of rest with the sun so many `DEGREES` down", SiteWide: true, set: func(c *Choices, text string) error {
			degrees, err := parseDecimal("sun's depth in degrees", text, 1, 26)
			if err != nil {
				return err
			}
			return c.setHavdalah(times.Rule{Base: times.Dusk, Depression: sun.Degrees(*degrees)}, "havdalah_minutes")
		}},
		{Key: "havdalah_minutes", Usage: "end a day of rest so many `MINUTES` after sunset", SiteWide: true, set: func(c *Choices, text string) error {
			after, err := minutesUpTo(maxSunsetMinutes)(text)
			if err != nil {
				return err
			}
			return c.setHavdalah(times.Rule{Base: times.AfterSunset, Offset: *after}, "havdalah_degrees")
		}},
		{Key: "use_elevation", Usage: "take sunrise and sunset at the place's height", SiteWide: true, Switch: true, set: func(c *Choices, text string) (err error) {
			c.timing.UseElevation, err = ParseSwitch(text)
			return err
		}},
	}
}

func (c *Choices) setHavdalah(rule times.Rule, rival string) error {
	if c.timing.Havdalah = &rule; c.own[rival] {
		return errTwoHavdalahs
	}
	return nil
}
