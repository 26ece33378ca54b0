package tour

import (
	"fmt"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
)

var mix = step{
	name:  "mix",
	judge: judgeMix,
	asks:  []string{"mix"},
	deal: func(d dice) variant {
		low := d.between(-90, 30)
		high := d.hundredths(low+50, min(low+110, 90))
		return variant{
			given: fmt.Sprintf("lmin=%g&lmax=%g&x0=%g,1&k=1", float64(low)/100, high, d.hundredths(15, 45)),
			start: "mix=0.2",
			judge: judgeMix,
		}
	},
}

func judgeMix(v panels.View) Verdict {
	m := panels.NewMix(v.Run, v.K)
	length := m.Length(v.Setup.Number("mix"))
	return Verdict{v.Run.Last() > 0 && length <= m.Length(m.Shortest())+0.002, "Your mix has length " + figure.Fixed(length, 3) + "."}
}
