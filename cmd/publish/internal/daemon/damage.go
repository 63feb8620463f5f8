package daemon

import (
	"context"
	"time"
)

// watchFolder asks for a run when the folder is damaged. It looks twice, since another run may be
// midway, and asks less and less often while runs do not help.
func (d *Daemon) watchFolder(ctx context.Context, mend chan<- struct{}) {
	const fewestLooks, mostLooks = 2, 60
	ticker := time.NewTicker(lookEvery)
	defer ticker.Stop()
	looks := 0
	patience := fewestLooks
	for awaitTick(ctx, ticker) {
		if d.building.Load() {
			continue
		}
		damage := d.published.Load().Damage()
		if damage == nil {
			looks = 0
			patience = fewestLooks
			continue
		}
		looks++
		if looks >= patience && ask(mend) {
			d.Log.Warn("mending the output folder", "damage", damage)
			looks = 0
			patience = min(2*patience, mostLooks)
		}
	}
}

// awaitTick reports false once the context has ended.
func awaitTick(ctx context.Context, ticker *time.Ticker) bool {
	select {
	case <-ctx.Done():
		return false
	case <-ticker.C:
		return true
	}
}

// ask reports false if a run is under way.
func ask(run chan<- struct{}) bool {
	select {
	case run <- struct{}{}:
		return true
	default:
		return false
	}
}
