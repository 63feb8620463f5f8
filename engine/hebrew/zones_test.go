package hebrew

import (
	"testing"
	"time"

	"taqwim/engine/internal/check"
)

// Lo ADU bars the whole of Sunday, Wednesday and Friday (Maimonides, chapter 7).
func TestLoADUTakesWholeDays(t *testing.T) {
	want := []Zone{{time.Sunday, 0, Day}, {time.Wednesday, 0, Day}, {time.Friday, 0, Day}}
	check.Equal(t, "zones", LoADU.Zones(), want)
}
