package tour

import (
	"fmt"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
)

var crawl = step{
	name: "crawl",
	judge: func(v panels.View) Verdict {
		if v.Plain.Last() > 300 {
			return Verdict{true, "The plain iteration now needs over 300 steps."}
		}
		return Verdict{false, plainSteps(v)}
	},
	asks: []string{"lmax"},
	// A range, since one λmax near 1 would pass everybody's threshold. It is wider than a slider's step.
	deal: func(d dice) variant {
		fewest := d.between(80, 400)
		most := fewest + fewest/25
		return variant{
			given: fmt.Sprintf("lmin=%g&x0=%g,1", d.hundredths(-60, -20), d.hundredths(30, 70)),
			start: "lmax=0.65",
			words: map[string]string{"fewest": strconv.Itoa(fewest), "most": strconv.Itoa(most)},
			judge: func(v panels.View) Verdict {
				return Verdict{fewest <= v.Plain.Last() && v.Plain.Last() <= most, plainSteps(v)}
			},
		}
	},
}

func plainSteps(v panels.View) string {
	if !v.Plain.Converged() {
		return fmt.Sprintf("The plain iteration needs over %d steps.", v.Plain.Last())
	}
	return fmt.Sprintf("The plain iteration needs %d steps.", v.Plain.Last())
}
