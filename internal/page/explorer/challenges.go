package explorer

import (
	"math"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
)

// A Verdict says whether the figure solves a challenge of the tour, and how near it is.
type Verdict struct {
	Solved bool   `json:"solved"`
	Status string `json:"status"`
}

var challenges = map[string]func(e *Explorer) Verdict{
	"crawl": func(e *Explorer) Verdict {
		if e.plain.Last() > 300 {
			return Verdict{true, "The plain iteration now needs over 300 steps."}
		}
		return Verdict{false, "The plain iteration needs " + panels.Fixed(float64(e.plain.Last()), 0) + " steps."}
	},
	"mix": func(e *Explorer) Verdict {
		m := panels.NewMix(&e.run, e.view().K)
		length := m.Length(e.setup.Number("mix"))
		return Verdict{e.run.Last() > 0 && length <= m.Length(m.Shortest())+0.002, "Your mix has length " + panels.Fixed(length, 3) + "."}
	},
	"widest": func(e *Explorer) Verdict {
		s := e.run.Spectrum()
		sin := math.Sin(geometry.Angle(panels.ReadersAngle(e.setup, s)))
		byHand := e.setup.Has("p") && e.setup.Has("q")
		return Verdict{byHand && sin > 0 && sin >= 0.99*s.W0(), "Your sine is " + panels.Fixed(sin, 3) + ", and w₀ is " + panels.Fixed(s.W0(), 3) + "."}
	},
	"stall": func(e *Explorer) Verdict {
		v := e.run.Values()
		return Verdict{
			e.run.Depth == 1 && e.run.Last() > 2 && v.Observed >= 0.99*v.Norm,
			"The observed rate is " + panels.Fixed(v.Observed, 3) + ", and ‖W‖ is " + panels.Fixed(v.Norm, 3) + ".",
		}
	},
	"depth": func(e *Explorer) Verdict {
		return Verdict{e.run.Converged() && e.run.Last() > 0 && e.run.Last() <= 6, e.Race() + "."}
	},
}

// Judge checks the figure against the challenge with this name.
func (e *Explorer) Judge(name string) Verdict {
	if check := challenges[name]; check != nil && e.run.Done && e.plain.Done {
		return check(e)
	}
	return Verdict{}
}
