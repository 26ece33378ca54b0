package tour

import (
	"fmt"
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/vector"
)

var stall = step{
	name:  "stall",
	judge: judgeStall,
	asks:  []string{"x0"},
	deal: func(d dice) variant {
		size := d.hundredths(25, 80)
		// Every step is the worst one from the start with this slope.
		slope := math.Pow((1-size)/(1+size), 1.5)
		return variant{
			given: fmt.Sprintf("lmin=%g&lmax=%g", -size, size),
			start: "x0=0.7,0.7",
			words: map[string]string{"size": settings.Format(size), "angle": figure.Fixed(math.Atan(slope)*180/math.Pi, 1)},
			judge: judgeStall,
		}
	},
}

func judgeStall(v panels.View) Verdict {
	rates := v.Run.Values()
	if vector.Norm(v.Run.Start) < 1e-280 && v.Run.Last() > 0 {
		return Verdict{false, "This start is so small that rounding decides the run."}
	}
	return Verdict{
		v.Run.Depth == 1 && v.Run.Last() > 2 && rates.Observed >= 0.99*rates.Norm,
		"The observed rate is " + figure.Fixed(rates.Observed, 3) + ", and ‖W‖ is " + figure.Fixed(rates.Norm, 3) + ".",
	}
}
