package sky

// deltaT returns the seconds by which the even clock is ahead of the earth's. The past is known from eclipses and
// clocks, and the future is a guess. The fits are those of Espenak and Meeus, Five Millennium Canon of Solar Eclipses (2006).
func deltaT(year float64) float64 {
	switch {
	case year < 500:
		return polynomial(year/100, 10583.6, -1014.41, 33.78311, -5.952053, -0.1798452, 0.022174192, 0.0090316521)
	case year < 1600:
		return polynomial((year-1000)/100, 1574.2, -556.01, 71.23472, 0.319781, -0.8503463, -0.005050998, 0.0083572073)
	case year < 1700:
		return polynomial(year-1600, 120, -0.9808, -0.01532, 1.0/7129)
	case year < 1800:
		return polynomial(year-1700, 8.83, 0.1603, -0.0059285, 0.00013336, -1.0/1174000)
	case year < 1860:
		return polynomial(year-1800, 13.72, -0.332447, 0.0068612, 0.0041116, -0.00037436, 1.21272e-5, -1.699e-7, 8.75e-10)
	case year < 1900:
		return polynomial(year-1860, 7.62, 0.5737, -0.251754, 0.01680668, -0.0004473624, 1.0/233174)
	case year < 1920:
		return polynomial(year-1900, -2.79, 1.494119, -0.0598939, 0.0061966, -0.000197)
	case year < 1941:
		return polynomial(year-1920, 21.20, 0.84493, -0.076100, 0.0020936)
	case year < 1961:
		return polynomial(year-1950, 29.07, 0.407, -1.0/233, 1.0/2547)
	case year < 1986:
		return polynomial(year-1975, 45.45, 1.067, -1.0/260, -1.0/718)
	case year < 2005:
		return polynomial(year-2000, 63.86, 0.3345, -0.060374, 0.0017275, 0.000651814, 0.00002373599)
	case year < 2050:
		return polynomial(year-2000, 62.92, 0.32217, 0.005589)
	}
	longTerm := polynomial((year-1820)/100, -20, 0, 32)
	return longTerm - 0.5628*max(0, 2150-year)
}
