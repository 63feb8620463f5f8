package hebrew

// A Custom is a tradition, where the two main ones differ.
type Custom string

// The customs. The empty one is taken as Ashkenazi.
const (
	Ashkenazi Custom = "ashkenazi"
	Sephardi  Custom = "sephardi"
)

// Customs returns both customs.
func Customs() []Custom { return []Custom{Ashkenazi, Sephardi} }
