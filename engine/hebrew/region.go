package hebrew

// A Region decides whether festivals keep a second day.
type Region string

// The regions.
const (
	Diaspora Region = "diaspora"
	Israel   Region = "israel"
)

// Regions returns both regions.
func Regions() []Region { return []Region{Diaspora, Israel} }

// PassoverDays returns the length of Passover in the region.
func (r Region) PassoverDays() int {
	if r == Israel {
		return 7
	}
	return 8
}
