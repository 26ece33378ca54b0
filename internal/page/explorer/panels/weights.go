package panels

import (
	"math"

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
	x := figure.Axis{Low: float64(min(first, v.K)) - 0.7, High: float64(v.K) + 0.7, Ticks: []figure.Tick{}}
	y := figure.Axis{Low: low - margin, High: high + margin, Ticks: []figure.Tick{{Value: 0, Text: "0"}, {Value: 1, Text: "1"}}}
	for _, extreme := range []float64{low, high} {
		if extreme != 0 && extreme != 1 {
			y.Ticks = append(y.Ticks, figure.Tick{Value: extreme, Text: figure.Short(extreme)})
		}
	}
	var tips []figure.Point
	stride := int(math.Ceil(40 * (x.High - x.Low) / max(width-70, 30)))
	for i, a := range alpha {
		if tips = append(tips, figure.Point{X: float64(first + i), Y: a}); (len(alpha)-1-i)%stride == 0 {
			x.Ticks = append(x.Ticks, figure.Tick{Value: float64(first + i), Text: figure.Symbol("x", first+i)})
		}
	}

	p, c := newChart(width, height, x, y)
	for _, limit := range []float64{v.Run.Cap, -v.Run.Cap} {
		if limit != 0 && limit >= y.Low && limit <= y.High {
			c.Line(figure.TheoryLine, c.Level(limit)...)
			nameLevel(c, limit, figure.Label{Text: "cap", Ink: figure.Theory})
		}
	}
	c.Bars(figure.AA, 0.8, tips...)
	for _, tip := range tips {
		if stride == 1 {
			c.Beside(figure.Label{Text: figure.Short(tip.Y), Ink: figure.AA, Optional: true}, math.Copysign(figure.Below, -tip.Y), 5, c.Place(tip.X, tip.Y))
		}
	}

	p.Claim, p.Description = v.Run.Mixing(v.K), "A bar for each point’s weight."
	return p
}

func weightsTable(v View) figure.Table {
	t, alpha := figure.Table{Caption: "This step’s weights", Columns: []string{"Point", "Weight"}}, v.Run.Weights(v.K)
	for i, weight := range alpha {
		t.Rows = append(t.Rows, []string{figure.Indexed("x", v.K+1-len(alpha)+i), figure.Short(weight)})
	}
	return t
}
