package explorer

import (
	"time"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/model"
)

// A Search asks for the slowest start of one method, by its place in [linear.Depths].
type Search struct {
	Fragment string `json:"fragment"`
	Place    int    `json:"place"`
}

// workerCalls are what is too slow for the page. Each takes the settings as a fragment.
func workerCalls() []bridge.Call {
	problemOf := func(fragment string) linear.Problem {
		setup, _ := linear.Open(Settings, fragment)
		return setup.Problem()
	}
	return []bridge.Call{
		bridge.Job("explorer.solve", func(fragment string, x bridge.Progress[model.None]) (model.None, error) {
			x.Reply = linear.Solve(problemOf(fragment)).Script()
			return model.None{}, nil
		}),
		bridge.Query("explorer.search", func(in Search) linear.Finding {
			var depths linear.Depths
			depths.Begin(problemOf(in.Fragment))
			return depths.Find(in.Place)
		}),
	}
}

// solveInWorker has a worker solve a heavy run, which the page then replays.
func (e *Explorer) solveInWorker(t *job.Task) {
	script, err := t.Ask(&e.solver, job.Request{Call: "explorer.solve", Arguments: e.setup.Fragment()}, nil, nil)
	if err == nil {
		e.run.Replay(script)
	}
	e.fail(t, "run-failed", "This long run could not be finished: ", err)
}

// search is the serial number of the search that is wanted, or 0 if none is.
func (e *Explorer) search() int {
	if e.WantsDepths || e.shows("depths") {
		return e.depths.Serial
	}
	return 0
}

const mostSearchers = 4

// searchInWorkers has each worker take the next method that is left.
func (e *Explorer) searchInWorkers(t *job.Task) {
	if e.depths.Done() || t.Wait(100*time.Millisecond) != nil { // a drag asks for a new search in every frame
		return
	}
	fragment, next := e.setup.Fragment(), len(e.depths.Found) // an earlier search may have got some way
	err := t.Together(min(max(e.Cores, 1), mostSearchers), func(t *job.Task, hand int) error {
		worker := &e.searcher // it stays, so that the next search starts with its program warm
		if hand > 0 {
			worker = new(job.Worker)
			defer worker.End()
		}
		for next < linear.MethodsSearched {
			search, finding := Search{fragment, next}, linear.Finding{}
			next++
			request := job.Request{Call: "explorer.search", Arguments: search}
			if _, err := t.Ask(worker, request, &finding, nil); err != nil {
				return err
			}
			e.depths.Keep(search.Place, finding)
		}
		return nil
	})
	e.fail(t, "search-failed", "The search for slow starts stopped: ", err)
}

func (e *Explorer) fail(t *job.Task, id, opening string, err error) {
	if err != nil && t.Err() == nil {
		e.failure = []message.Message{{ID: id, Text: opening + err.Error() + "."}}
	}
}
