package tour

import (
	"strconv"

	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

var depth = step{
	name:  "depth",
	judge: func(v panels.View) Verdict { return Verdict{endsWithin(v.Run, 6), v.Race().String()} },
	asks:  []string{"m"},
	// The least depth, since a deep window would do for everybody.
	deal: func(d dice) variant {
		eigenvalues := make([]float64, d.between(4, 9))
		n, width := len(eigenvalues), 150/len(eigenvalues)
		for i := range eigenvalues { // kept apart, so that rounding cannot decide the verdict
			hundredths := -85 + i*width + d.between(0, width/2)
			if hundredths > -10 { // an eigenvalue of 0 would need no depth of its own
				hundredths += 20
			}
			eigenvalues[i] = float64(hundredths) / 100
		}
		return variant{
			given: "eig=" + settings.Format(eigenvalues...),
			start: "m=1",
			words: map[string]string{"count": strconv.Itoa(n), "ticks": strconv.Itoa(n - 2), "steps": strconv.Itoa(n + 1)},
			judge: func(v panels.View) Verdict { return judgeLeastDepth(v, n+1) },
		}
	},
}

func endsWithin(run *linear.Run, steps int) bool {
	return run.Converged() && run.Last() > 0 && run.Last() <= steps
}

func judgeLeastDepth(v panels.View, steps int) Verdict {
	if !endsWithin(v.Run, steps) {
		return Verdict{false, v.Race().String()}
	}
	shallower := v.Run.Problem
	if shallower.Depth = v.Setup.Int("m") - 1; shallower.Depth < 0 || endsWithin(linear.Solve(shallower), steps) {
		return Verdict{false, v.Race().String() + " A smaller depth is enough."}
	}
	return Verdict{true, v.Race().String()}
}
