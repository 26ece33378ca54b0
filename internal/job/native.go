package job

import (
	"context"
	"errors"

	"github.com/andersonlab/andersonlab/internal/bridge"
)

// A Pool obeys orders on goroutines, as a page does on Web Workers.
type Pool struct {
	// Calls returns the calls of a fresh worker. Work that only waits needs none.
	Calls func() []bridge.Call
	// Files holds the bytes that requests name. It keeps no reply.
	Files map[string][]byte

	workers map[int]*poolWorker
	replies chan Reply
}

type poolWorker struct {
	calls []bridge.Call
	queue []Order // the first is under way
}

// Obey carries out some orders. A call cannot be interrupted, so an ended worker finishes it unheard.
func (p *Pool) Obey(ctx context.Context, orders []Order) {
	if p.workers == nil {
		p.workers, p.replies = map[int]*poolWorker{}, make(chan Reply)
	}
	for _, order := range orders {
		if order.End {
			delete(p.workers, order.Worker)
			continue
		}
		if p.workers[order.Worker] == nil {
			p.workers[order.Worker] = new(poolWorker)
		}
		w := p.workers[order.Worker]
		if w.calls == nil && order.Wait == 0 {
			w.calls = p.Calls()
		}
		if w.queue = append(w.queue, order); len(w.queue) == 1 {
			go p.run(ctx, w.calls, order, p.Files[order.Input])
		}
	}
}

func (p *Pool) run(ctx context.Context, calls []bridge.Call, order Order, input []byte) {
	tell := func(reply Reply) {
		select {
		case p.replies <- reply:
		case <-ctx.Done():
		}
	}
	x := &bridge.Exchange{Bytes: input, Listener: func(report string) { tell(Reply{Worker: order.Worker, JSON: report, IsReport: true}) }}
	reply := Reply{Worker: order.Worker}
	if order.Wait == 0 {
		var err error
		if reply.JSON, err = bridge.Dispatch(calls, order.Call, order.JSON, x); err != nil {
			reply.Error = err.Error()
		}
	}
	reply.Bytes = x.Reply
	tell(reply)
}

// Next waits for a reply from any worker.
func (p *Pool) Next(ctx context.Context) (Reply, error) {
	if len(p.workers) == 0 {
		return Reply{}, errors.New("the work waits for a worker, and there is none")
	}
	select {
	case <-ctx.Done():
		return Reply{}, ctx.Err()
	case reply := <-p.replies:
		if w := p.workers[reply.Worker]; w != nil && !reply.IsReport {
			if w.queue = w.queue[1:]; len(w.queue) > 0 {
				go p.run(ctx, w.calls, w.queue[0], p.Files[w.queue[0].Input])
			}
		}
		return reply, nil
	}
}
