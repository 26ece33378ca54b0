package tour

import (
	"fmt"
	"math"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
)

var widest = step{
	name:  "widest",
	judge: sineReaches(0.99, 0),
	asks:  []string{"p", "q"},
	// The peak is so flat that within 1% a friend's triangle would often do.
	deal: func(d dice) variant {
		low := d.between(-90, 10)
		return variant{
			given: fmt.Sprintf("lmin=%g&lmax=%g", float64(low)/100, d.hundredths(low+70, 90)),
			start: "p=-0.8&q=160",
			judge: sineReaches(0.998, 1),
		}
	},
}

// sineReaches asks for a share of w₀, and reports the percentage to some decimals.
func sineReaches(share float64, decimals int) func(panels.View) Verdict {
	return func(v panels.View) Verdict {
		s := v.Run.Circle()
		if !s.Bounded() {
			return Verdict{false, "With ‖W‖ ≥ 1 there is no w₀."}
		}
		if s.W0() == 0 {
			return Verdict{false, "With W = 0 there is no angle at P. Move a slider."}
		}
		sin, scale := math.Sin(geometry.Angle(panels.ReadersAngle(v.Setup, s))), math.Pow10(decimals)
		percent := figure.Fixed(math.Floor(100*scale*sin/s.W0()+1e-9)/scale, decimals)
		return Verdict{sin >= share*s.W0(), "Your sine is " + figure.Fixed(sin, 3) + ", which is " + percent + "% of w₀."}
	}
}
