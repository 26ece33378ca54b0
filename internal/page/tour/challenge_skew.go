package tour

import (
	"fmt"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
)

var skew = step{
	name: "skew",
	judge: func(v panels.View) Verdict {
		return Verdict{v.Run.Circle().SpectralRadius() > 1 && !v.Plain.Converged() && v.Run.Converged(), radiusText(v) + " " + v.Race().String()}
	},
	asks: []string{"skew"},
	// Only just, since one large skew would do for everybody. The range is wider than an arrow key's step.
	deal: func(d dice) variant {
		high := d.between(60, 95)
		return variant{
			given: fmt.Sprintf("lmin=%g&lmax=%g", d.hundredths(-80, high-10), float64(high)/100),
			start: "skew=0.1",
			judge: func(v panels.View) Verdict {
				radius := v.Run.Circle().SpectralRadius()
				return Verdict{radius > 1 && radius <= 1.02, radiusText(v)}
			},
		}
	},
}

func radiusText(v panels.View) string {
	radius := v.Run.Circle().SpectralRadius()
	if radius > 1 {
		return "The spectral radius is " + figure.Rate(radius, 3) + ", so the plain iteration fails."
	}
	return "The spectral radius is " + figure.Rate(radius, 3) + "."
}
