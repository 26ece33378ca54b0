// Package tour is the guided tour's own part: its steps' names, and the judge of its challenges.
package tour

import (
	"math"
	"strconv"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
)

// A Verdict says whether the figure solves a challenge, and how near it is.
type Verdict struct {
	Solved bool   `json:"solved"`
	Status string `json:"status"`
}

var challenges = map[string]func(v panels.View) Verdict{
	"crawl": func(v panels.View) Verdict {
		if v.Plain.Last() > 300 {
			return Verdict{true, "The plain iteration now needs over 300 steps."}
		}
		return Verdict{false, "The plain iteration needs " + strconv.Itoa(v.Plain.Last()) + " steps."}
	},
	"mix": func(v panels.View) Verdict {
		m := panels.NewMix(v.Run, v.K)
		length := m.Length(v.Setup.Number("mix"))
		return Verdict{v.Run.Last() > 0 && length <= m.Length(m.Shortest())+0.002, "Your mix has length " + figure.Fixed(length, 3) + "."}
	},
	"widest": func(v panels.View) Verdict {
		s := v.Run.Spectrum()
		sin := math.Sin(geometry.Angle(panels.ReadersAngle(v.Setup, s)))
		status := "Your sine is " + figure.Fixed(sin, 3) + ", which is " + figure.Fixed(math.Floor(100*sin/s.W0()+1e-9), 0) + "% of w₀."
		if s.W0() == 0 {
			return Verdict{false, "With W = 0 there is no angle at P. Move a slider."}
		}
		return Verdict{sin >= 0.99*s.W0(), status}
	},
	"stall": func(v panels.View) Verdict {
		rates := v.Run.Values()
		return Verdict{
			v.Run.Depth == 1 && v.Run.Last() > 2 && rates.Observed >= 0.99*rates.Norm,
			"The observed rate is " + figure.Fixed(rates.Observed, 3) + ", and ‖W‖ is " + figure.Fixed(rates.Norm, 3) + ".",
		}
	},
	"depth": func(v panels.View) Verdict {
		return Verdict{v.Run.Converged() && v.Run.Last() > 0 && v.Run.Last() <= 6, v.Race().String()}
	},
}

// judge checks a figure against the challenge with this name.
func judge(v panels.View, name string) Verdict {
	if check := challenges[name]; check != nil && v.Run.Done() && v.Plain.Done() {
		return check(v)
	}
	return Verdict{}
}

// Calls lets the tour read its settings and judge its figure.
func Calls(live *explorer.Explorer) []bridge.Call {
	return []bridge.Call{
		Settings.Call("tour"),
		bridge.Query("tour.judge", func(name string) Verdict { return judge(live.View(), name) }),
	}
}
