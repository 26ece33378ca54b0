package explorer

import (
	"time"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/model"
)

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
		bridge.Job("explorer.search", func(fragment string, x bridge.Progress[linear.Finding]) (model.None, error) {
			var depths linear.Depths
			for depths.Begin(problemOf(fragment)); !depths.Done(); {
				x.Tell(depths.Advance())
			}
			return model.None{}, nil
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

func (e *Explorer) searchInWorker(t *job.Task) {
	if e.depths.Done() || t.Wait(250*time.Millisecond) != nil { // a drag asks for a new search in every frame
		return
	}
	heard := 0
	_, err := t.Ask(&e.searcher, job.Request{Call: "explorer.search", Arguments: e.setup.Fragment()}, nil, job.Reports(func(f linear.Finding) {
		if heard++; heard > len(e.depths.Found) && e.searched == e.depths.Serial { // an earlier search may have got some way
			e.depths.Found = append(e.depths.Found, f)
		}
	}))
	e.fail(t, "search-failed", "The search for slow starts stopped: ", err)
}

func (e *Explorer) fail(t *job.Task, id, opening string, err error) {
	if err != nil && t.Err() == nil {
		e.failure = []message.Message{{ID: id, Text: opening + err.Error() + "."}}
	}
}
