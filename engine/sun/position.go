package sun

// centuries are Julian centuries since noon of 1 January 2000.
type centuries float64

func centuriesAt(daysSince1970 float64) centuries {
	const j2000 = 10957.5
	const daysInCentury = 36525
	return centuries((daysSince1970 - j2000) / daysInCentury)
}

func (t centuries) polynomial(constant, linear, square float64) float64 {
	return constant + float64(t)*(linear+float64(t)*square)
}

// position returns the sine of the sun's declination, and how far it is ahead of the mean sun.
func position(daysSince1970 float64) (sinDeclination float64, equationOfTime Degrees) {
	t := centuriesAt(daysSince1970)
	meanLongitude := Degrees(t.polynomial(280.46646, 36000.76983, 0.0003032))
	anomaly := Degrees(t.polynomial(357.52911, 35999.05029, -0.0001537))
	eccentricity := t.polynomial(0.016708634, -0.000042037, -0.0000001267)
	moonsNode := Degrees(t.polynomial(125.04, -1934.136, 0)) // which drives the nutation

	sinAnomaly, cosAnomaly := anomaly.sinCos()
	sin2Anomaly := 2 * sinAnomaly * cosAnomaly
	sin3Anomaly := sinAnomaly * (3 - 4*sinAnomaly*sinAnomaly)
	equationOfCenter := sinAnomaly*t.polynomial(1.914602, -0.004817, -0.000014) +
		sin2Anomaly*t.polynomial(0.019993, -0.000101, 0) +
		sin3Anomaly*0.000289

	const aberration = 0.00569
	sinNode, cosNode := moonsNode.sinCos()
	longitude := meanLongitude + Degrees(equationOfCenter-aberration-0.00478*sinNode)
	meanObliquity := t.polynomial(84381.448, -46.815, -0.00059+0.001813*float64(t)) / 3600
	sinObliquity, cosObliquity := Degrees(meanObliquity + 0.00256*cosNode).sinCos()

	tilt := (1 - cosObliquity) / (1 + cosObliquity) // the square of the tangent of half of it
	sin2Mean, cos2Mean := (2 * meanLongitude).sinCos()
	radiansAhead := tilt*sin2Mean -
		2*eccentricity*sinAnomaly +
		4*eccentricity*tilt*sinAnomaly*cos2Mean -
		tilt*tilt*sin2Mean*cos2Mean -
		1.25*eccentricity*eccentricity*sin2Anomaly
	return sinObliquity * longitude.sin(), fromRadians(radiansAhead)
}
