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

func sumOf(start Molad, steps ...Term) Sum {
	first := columnsOf(start.timeOfWeek() + Day)
	s := Sum{Terms: append([]Term{{Times: 1, Step: first}}, steps...)}
	for i := range s.Terms {
		t := &s.Terms[i]
		t.Product = Columns{t.Times * t.Step.Days, t.Times * t.Step.Hours, t.Times * t.Step.Parts}
		s.Total = Columns{s.Total.Days + t.Product.Days, s.Total.Hours + t.Product.Hours, s.Total.Parts + t.Product.Parts}
	}
	s.CarriedHours = s.Total.Parts / int(Hour)
	s.CarriedDays = (s.Total.Hours + s.CarriedHours) / 24
	s.Weeks = (s.Total.Days + s.CarriedDays - 1) / 7
	s.Result = Columns{s.Total.Days + s.CarriedDays - 7*s.Weeks, (s.Total.Hours + s.CarriedHours) % 24, s.Total.Parts % int(Hour)}
	return s
}

func monthsTerm(count, times int) Term {
	return Term{Times: times, Step: columnsOf(Parts(count) * Lunation % Week)}
}

// SumOfTishri adds up a year's first molad from that of year 1, whole cycles, common years and leap years. The year is 1 or later.
func (in Intercalation) SumOfTishri(year int) Sum {
	cycles, years := (year-1)/yearsInCycle, (year-1)%yearsInCycle
	leaps := in.monthsBefore(years+1) - 12*years
	return sumOf(in.moladOfTishri(1), monthsTerm(monthsInCycle, cycles), monthsTerm(12, years-leaps), monthsTerm(13, leaps))
}

// PlusMonth adds up the next molad.
func (m Molad) PlusMonth() Sum { return sumOf(m, monthsTerm(1, 1)) }
