package hebrew

// Columns are days, hours and parts as they stand in a sum, where each may be over its limit.
type Columns struct{ Days, Hours, Parts int }

func columnsOf(p Parts) Columns { return Columns{int(p / Day), int(p % Day / Hour), int(p % Hour)} }

// A Term is so many times one step, whose whole weeks have been cast out.
type Term struct {
	Times         int
	Step, Product Columns
}

// A Sum is a molad as Maimonides adds it up. Day 1 is Sunday.
type Sum struct {
	Terms                            []Term
	Total                            Columns // before any carry
	CarriedHours, CarriedDays, Weeks int
	Result                           Columns
}

func (c Columns) times(n int) Columns { return Columns{n * c.Days, n * c.Hours, n * c.Parts} }

func (c Columns) plus(other Columns) Columns {
	return Columns{c.Days + other.Days, c.Hours + other.Hours, c.Parts + other.Parts}
}

func sumOf(start Molad, steps ...Term) Sum {
	first := Term{Times: 1, Step: columnsOf(start.timeOfWeek() + Day)}
	s := Sum{Terms: append([]Term{first}, steps...)}
	for i := range s.Terms {
		term := &s.Terms[i]
		term.Product = term.Step.times(term.Times)
		s.Total = s.Total.plus(term.Product)
	}
	s.carry()
	return s
}

// carry takes the total to the result, whose day is from 1 to 7.
func (s *Sum) carry() {
	s.CarriedHours = s.Total.Parts / int(Hour)
	s.Result.Parts = s.Total.Parts % int(Hour)

	hours := s.Total.Hours + s.CarriedHours
	s.CarriedDays = hours / 24
	s.Result.Hours = hours % 24

	days := s.Total.Days + s.CarriedDays
	s.Weeks = (days - 1) / 7
	s.Result.Days = days - 7*s.Weeks
}

func monthsTerm(count, times int) Term {
	return Term{Times: times, Step: columnsOf(Parts(count) * Lunation % Week)}
}

// SumOfTishri adds up a year's first molad from that of year 1, whole cycles, common years and leap years.
// The year is 1 or later.
func (in Intercalation) SumOfTishri(year int) Sum {
	cycles, years := (year-1)/yearsInCycle, (year-1)%yearsInCycle
	leaps := in.monthsBefore(years+1) - 12*years
	return sumOf(in.moladOfTishri(1),
		monthsTerm(monthsInCycle, cycles),
		monthsTerm(12, years-leaps),
		monthsTerm(13, leaps),
	)
}

// PlusMonth adds up the next molad.
func (m Molad) PlusMonth() Sum { return sumOf(m, monthsTerm(1, 1)) }
