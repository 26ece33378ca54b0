package experiments

import "github.com/andersonlab/andersonlab/internal/bridge"

// A Request names a plan by the page's settings.
type Request struct {
	Name  string `json:"name"`
	Seed  uint64 `json:"seed"`
	Runs  int    `json:"runs,omitempty"`
	Plain int    `json:"plain,omitempty"`
}

// Calls lets a page plan an experiment, run its jobs in workers, and report on them.
func Calls() []bridge.Call {
	return []bridge.Call{
		Settings.Call("experiments"),
	}
}
