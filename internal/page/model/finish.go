package model

import (
	"context"
	"runtime"
	"time"

	"github.com/andersonlab/andersonlab/internal/job"
)

// Finish does all of a model's work outside a browser, unless the context ends. watch, if set, is called as it goes.
func Finish(ctx context.Context, m Model, pool *job.Pool, watch func()) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	if m.Shared().Cores == 0 {
		m.Shared().Cores = runtime.GOMAXPROCS(0)
	}
	for ctx.Err() == nil {
		work := m.Advance(50 * time.Millisecond)
		if pool.Obey(ctx, work.Orders); watch != nil {
			watch()
		}
		switch {
		case work.Pending:
		case !work.Busy:
			return nil
		default:
			reply, err := pool.Next(ctx)
			if err != nil {
				return err
			}
			m.Shared().Hear(reply)
		}
	}
	return ctx.Err()
}
