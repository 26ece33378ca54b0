package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// drawPlane draws the contours and both methods' paths in a viewport, and returns the paths.
func (it *iteratesPanel) drawPlane(p viewport, showMix bool) (aa, plain []figure.Point) {
	v := it.view
	v.part(it.Scene)
	it.drawContours(p)

	// Once a path is within a pixel of x*, or beyond the last step, there is no more to see.
	arrived := func(at figure.Point) bool { return math.Abs(at.X-p.center.X)+math.Abs(at.Y-p.center.Y) < 0.3 }
	for k := 0; k <= v.Plain.Last() && (k == 0 || !arrived(plain[k-1])); k++ {
		plain = append(plain, p.place(v.Plain.Slow[k], v.Plain.Fast[k]))
	}
	for k := 0; k <= v.Run.Last() && (k <= v.K+1 || !arrived(aa[k-1])); k++ {
		if aa = append(aa, p.place(it.plane.Project(v.Run.X(k)))); p.box.Contains(aa[k]) {
			it.picks.add(k, aa[k])
		}
	}

	v.part(it.Scene, "plain")
	// A close-up shows the plain iteration no later than AA, so it is usually out of sight.
	shown := plain
	if p.box != it.Box {
		shown = plain[:min(len(plain), v.K+2)]
	}
	style := figure.PlainLine
	if v.Run.Spectrum().Min < -0.75 { // a long zigzag would bury AA's path
		style.Width, style.Alpha = 1, 0.35
	}
	it.Line(style, shown[:min(len(shown), 120)]...)
	it.Dots(figure.Plain, 2.4, shown...)

	v.part(it.Scene, "aa")
	recent := aa
	if p.box != it.Box {
		recent = aa[max(0, v.K-8):]
	}
	it.Line(figure.Style{Ink: figure.AA, Width: 1.7}, recent[:min(len(recent), 120)]...)
	it.Dots(figure.AA, 2.8, recent...)
	v.part(it.Scene)
	it.Dots(figure.Text, 3.2, p.center)
	if showMix {
		v.part(it.Scene, "aa")
		it.drawMix(p, aa)
	} else {
		v.part(it.Scene, "plain")
		if v.K < len(plain) { // where the plain iteration has got to by now
			ring(it.Scene, figure.Plain, plain[v.K])
		}
	}
	return aa, plain
}

// drawContours draws level sets of xᵀ(I − W)x, each twice the size of the one before.
func (it *iteratesPanel) drawContours(p viewport) {
	s := it.view.Run.Spectrum()
	squash := math.Sqrt((1 - s.Max) / (1 - s.Min))
	_, octave := math.Modf(math.Log2(p.extent))
	smallest := p.radius * math.Exp2(-octave)
	smallest *= math.Exp2(math.Ceil(math.Log2(16 / smallest)))

	it.Line(figure.Grid, figure.Point{X: p.box.X, Y: p.center.Y}, figure.Point{X: p.box.Right(), Y: p.center.Y})
	it.Line(figure.Grid, figure.Point{X: p.center.X, Y: p.box.Y}, figure.Point{X: p.center.X, Y: p.box.Bottom()})
	for long := smallest; long < 1.3*max(p.box.Width, p.box.Height); long *= 2 {
		rx, ry := long, long*squash
		if it.plane.SlowIsMax == p.upright {
			rx, ry = ry, rx
		}
		if rx < p.box.Width/2 && ry < p.box.Height/2 {
			it.Ellipse(figure.Style{Ink: figure.Muted, Alpha: 0.04}, p.center, rx, ry)
		}
		it.Ellipse(figure.Grid, p.center, rx, ry)
	}
}

// drawMix shows the points that step k combines, their mix, and the step from there.
func (it *iteratesPanel) drawMix(p viewport, path []figure.Point) {
	run, k := it.view.Run, it.view.K
	if weights := run.Weights(k); len(weights) > 1 {
		var slow, fast float64
		window := path[k+1-len(weights) : k+1]
		for i, weight := range weights {
			s, f := it.plane.Project(run.X(k + 1 - len(weights) + i))
			slow, fast = slow+weight*s, fast+weight*f
		}
		mixed := p.place(slow, fast)
		for _, at := range window[max(0, len(window)-6):] {
			it.Line(figure.Style{Ink: figure.AASoft, Width: 1}, at, mixed)
		}
		it.Dots(figure.AA, 4, window...)
		it.Line(aaGuide, mixed, path[k+1])
		ring(it.Scene, figure.AA, mixed)
	}
	if k > 0 {
		markP(it.Scene, path[k-1])
	}
	markQ(it.Scene, path[k])
}

// labelStep names x_(k−1) and x_k, and the points of the lemma that their residuals become.
func (it *iteratesPanel) labelStep(p viewport) {
	it.view.part(it.Scene, "aa")
	run, k := it.view.Run, it.view.K
	for j := k; j >= max(1, k-1); j-- {
		text := figure.Symbol("x", j)
		if run.Steps[k].Framed && it.view.Shows("step") {
			text += " → " + figure.Symbol([]string{"Q", "P"}[k-j], k)
		}
		it.Beside(figure.Label{Text: text, Ink: figure.AA}, []float64{figure.Below, figure.Above}[k-j], 8, p.place(it.plane.Project(run.X(j))))
	}
}
