package explorer

import (
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/page/model"
)

// A Room is a box for some panels.
type Room struct {
	Panels []string `json:"panels"`
	Width  float64  `json:"width"`
	Height float64  `json:"height"`
}

// Calls lets a page drive the figure.
func (e *Explorer) Calls() []bridge.Call {
	return model.Calls("explorer", e, append(workerCalls(),
		bridge.Job("explorer.frame", func(in Request, x bridge.Progress[model.None]) (frame Frame, _ error) {
			if in.Changes != nil {
				e.Edit(in.Changes)
			}
			e.Cores = max(e.Cores, in.Cores)
			work := e.Advance(runBudget)
			frame, x.Reply = e.Frame(in)
			frame.Work = work
			return frame, nil
		}),
		bridge.Query("explorer.summary", func(model.None) string { return e.summary() }),
		bridge.Query("explorer.descriptions", func(model.None) map[string]string { return e.descriptions() }),
		bridge.Query("explorer.motion", func(model.None) Motion { return e.motion() }),
		bridge.Query("explorer.arrange", func(in Room) panels.Arrangement { return panels.Arrange(in.Panels, e.mostCells(), in.Width, in.Height) }),
		bridge.Query("explorer.naturalHeight", func(in Room) float64 { return panels.NaturalHeight(in.Panels, in.Width) }),
	)...)
}
