package problems

import (
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/page/model"
)

// Calls lets the controller drive the page.
func (p *Page) Calls() []bridge.Call {
	return model.Calls("problems", p,
		bridge.Query("problems.catalog", func(model.None) Catalog { return catalog() }),
		bridge.Query("problems.view", func(model.None) View { return p.View() }),
		bridge.Job("problems.give", func(file File, x bridge.Progress[model.None]) (model.None, error) {
			p.Give(file, x.Bytes)
			return model.None{}, nil
		}),
	)
}
