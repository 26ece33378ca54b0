package panels

import (
	"math"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// weights charts the α with which step k combines its window.
func weights(v View, width, height float64) Panel {
	alpha := v.Run.Weights(v.K)
	first, low, high := v.K+1-len(alpha), 0.0, 1.0
	for _, a := range alpha {
		low, high = min(low, a), max(high, a)
	}
	margin := 0.2 * (high - low)
	c := newChart(width, height, float64(min(first, v.K))-0.7, float64(v.K)+0.7, low-margin, high+margin)
	c.tickY(0, "0")
	c.tickY(1, "1")
	if low < 0 {
		c.tickY(low, Short(low))
	}
	if high > 1 {
		c.tickY(high, Short(high))
	}
	for _, limit := range []float64{v.Run.Cap, -v.Run.Cap} {
		if limit != 0 && limit >= c.bottom && limit <= c.top {
			c.Line(theoryLine, c.level(limit)...)
			c.Text(figure.Label{Text: "cap", Ink: figure.Theory}, c.place(c.right, limit).Plus(figure.Point{X: 4}), figure.Start)
		}
	}

	var bars, tips []figure.Point
	for i, a := range alpha {
		tips = append(tips, c.place(float64(first+i), a))
		bars = append(bars, c.place(float64(first+i), 0), tips[i])
	}
	c.bars(figure.AA, 0.8, bars...)
	stride := int(math.Ceil(36 * (c.right - c.left) / c.plot.Width))
	for i := len(alpha) - 1; i >= 0; i -= stride {
		c.tickX(float64(first+i), symbol("x", first+i))
		if stride == 1 {
			c.Beside(figure.Label{Text: Short(alpha[i]), Ink: figure.AA, Optional: true}, math.Copysign(figure.Below, -alpha[i]), 5, tips[i])
		}
	}

	switch len(alpha) {
	case 0:
		c.Remark = "The run ends here, so nothing is mixed."
	case 1:
		c.Remark = "One point makes " + Indexed("x", v.K+1) + ": a plain step."
	default:
		c.Remark = "These " + strconv.Itoa(len(alpha)) + " points make " + Indexed("x", v.K+1) + ". The weights sum to 1."
	}
	c.Description = "A bar for each point’s weight. " + c.Remark
	return c.Panel
}
