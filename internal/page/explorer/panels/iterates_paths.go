package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// drawContours draws the axes, and level sets of xᵀ(I − W)x, each twice the size of the one before.
func (it *iteratesPanel) drawContours() {
	it.view.part(it.Scene)
	o, s := it.camera.origin, it.view.Run.Circle()
	it.Line(figure.Grid, figure.Point{Y: o.Y}, figure.Point{X: it.Width, Y: o.Y})
	it.Line(figure.Grid, figure.Point{X: o.X}, figure.Point{X: o.X, Y: it.Height})

	squash := math.Sqrt((1 - s.Max) / (1 - s.Min))
	_, octave := math.Modf(math.Log2(real(it.camera.unit)))
	smallest := unitPixels * math.Exp2(-octave)
	smallest *= math.Exp2(math.Ceil(math.Log2(24 / smallest)))
	for long := smallest; long < 1.2*max(it.Width, it.Height) && it.Inset(-it.Width).Contains(o); long *= 2 {
		it.Dim = max(0, 2-long/24) // so that none pops in as the camera closes
		it.Ellipse(figure.Grid, o, long, long*squash)
	}
	it.Dim = 0
}

const longestPath = 80 // steps

// previews reports whether there is no race to follow yet, so that the paths are shown whole.
func (it *iteratesPanel) previews() bool {
	return it.view.K == 0 && it.view.Flow == 0 || !it.view.Shows("aa")
}

// drawPath draws a method's latest steps up to the k-th, and returns them with its runner last.
func (it *iteratesPanel) drawPath(style figure.Style, k int, at func(k int) complex128) []figure.Point {
	var path []figure.Point
	for j := max(0, k-longestPath); j <= k; j++ {
		path = append(path, it.camera.place(at(j)))
	}
	dots := len(path)
	if flow := it.view.Flow; flow > 0 {
		path = append(path, path[dots-1].Towards(it.camera.place(at(k+1)), ease(flow)))
	}
	it.Line(style, path...)
	it.Dots(style.Ink, 2.5, path[:dots]...)
	return path
}

func (it *iteratesPanel) drawPlain() (label func()) {
	v, k := it.view, it.view.K
	if it.previews() {
		k = min(v.Plain.Last(), longestPath)
	}
	if v.phase() < 0 { // its colour is that of the two plain steps now
		return func() {}
	}
	v.part(it.Scene, "plain")
	style := figure.PlainLine
	if v.Run.Circle().Min < -0.75 && k > 8 { // a long zigzag would bury AA's path
		style.Width, style.Alpha = 1, 0.5
	}
	path := it.drawPath(style, k, it.plain)
	runner := path[len(path)-1]
	if it.previews() {
		runner = path[min(3, len(path)-1)]
	} else if runner = it.inSight(figure.Plain, runner); it.Inset(9).Contains(runner) {
		markRunner(it.Scene, figure.Plain, runner)
	}
	return func() {
		v.part(it.Scene, "plain")
		it.Beside(figure.Label{Text: "plain" + it.wordy(" iteration"), Ink: figure.Plain}, figure.Below, 10, runner)
	}
}

// inSight returns the place of a runner or of x*. If that is out of view, it points to it from the edge.
func (it *iteratesPanel) inSight(ink figure.Ink, runner figure.Point) figure.Point {
	if it.Inset(9).Contains(runner) {
		return runner
	}
	_, edge, _ := it.Inset(5).ClipSegment(it.Center(), runner)
	arrow(it.Scene, figure.Style{Ink: ink, Width: 2}, edge.Minus(edge.Minus(it.Center()).Unit().Times(22)), edge)
	return edge
}

func (it *iteratesPanel) drawAA() (label func()) {
	v, k := it.view, it.view.K
	if v.part(it.Scene, "aa"); it.Faded {
		return func() {}
	}
	if it.previews() {
		path := it.drawPath(figure.Style{Ink: figure.AA, Width: 1.4}, min(v.Run.Last(), longestPath), it.x)
		for j, at := range path {
			it.picks.add(j, at)
		}
		return func() {
			v.part(it.Scene, "aa")
			it.Beside(figure.Label{Text: v.Run.Name(), Ink: figure.AA}, figure.Above, 7, figure.Spots(it.Box, path[:min(4, len(path))], 0.8)...)
		}
	}
	watching := v.phase() < 1
	style := figure.AALine
	if watching { // the arrows are the subject now
		style = figure.Style{Ink: figure.AASoft, Width: 1.2}
	}
	path := it.drawPath(style, k, it.x)
	for j := max(0, k-longestPath); j <= min(k+1, v.Run.Last()); j++ {
		it.picks.add(j, it.camera.place(it.x(j)))
	}
	runner := it.inSight(figure.AA, path[len(path)-1])
	it.Dim = ease(v.Flow)
	labelStep := it.drawStep()
	it.Dim = 0
	if !watching && it.Inset(9).Contains(runner) {
		markRunner(it.Scene, figure.AA, runner)
	}
	return func() {
		if v.part(it.Scene, "aa"); !watching {
			it.Beside(figure.Label{Text: v.Run.Name(), Ink: figure.AA}, figure.Above, 10, runner)
		}
		labelStep()
	}
}

// mixed is the mix of points from which step k goes on.
func (it *iteratesPanel) mixed(k int) (mix complex128) {
	weights := it.view.Run.Weights(k)
	for i, weight := range weights {
		mix += complex(weight, 0) * it.x(k+1-len(weights)+i)
	}
	return mix
}

// drawStep shows the points that step K mixes, their mix, and the leap from there, if they are far
// enough apart to tell.
func (it *iteratesPanel) drawStep() (label func()) {
	v, k, phase := it.view, it.view.K, it.view.phase()
	if phase <= Beats[takeStep] {
		return newLeapLine(v.Run, k).drawMotion(it.Scene, it.camera, v)
	} else if phase < 0 {
		newLeapLine(v.Run, k).drawMotion(it.Scene, it.camera, v)
	}
	older, newer, next := it.camera.place(it.x(k-1)), it.camera.place(it.x(k)), it.camera.place(it.x(k+1))
	if len(v.Run.Weights(k)) < 2 || phase == 1 && next.Minus(newer).Length() < 24 {
		return func() {}
	}
	mixing, leapt := progress(findMix, phase), progress(leap, phase)
	mix := newer.Towards(it.camera.place(it.mixed(k)), mixing)
	var tips []figure.Point
	if phase < 1 {
		it.Dim = max(0.65*leapt, progress(stepBack, phase), 1-progress(showArrows, phase))
		for j := k - 1; j <= k; j++ {
			tail := it.camera.place(it.x(j))
			tips = append(tips, tail.Towards(it.camera.place(it.x(j)+it.plane.At(v.Run.F(j))), v.entrance()))
			arrow(it.Scene, figure.AALine, tail, tips[len(tips)-1])
		}
		it.Dim = 0
	}
	if mixing > 0 {
		it.Line(aaGuide, older, mix)
		arrow(it.Scene, figure.Style{Ink: figure.AA, Width: 1.4}, mix, mix.Towards(next, 0.95*leapt))
		ring(it.Scene, mix)
	}
	if leapt > 0 {
		it.Dots(figure.AA, 3.5+2*(1-progress(stepBack, phase)), mix.Towards(next, leapt))
	}
	return func() {
		if phase > Beats[leap] {
			return
		}
		name := func(text string, away float64, at figure.Point) {
			it.Beside(figure.Label{Text: text, Ink: figure.AA}, away, 7, at)
		}
		if leapt == 1 {
			name(figure.Symbol("x", k+1), next.Minus(mix).Angle(), next)
		}
		name(figure.Symbol("x", k), newer.Minus(tips[1]).Angle(), newer)
		name(figure.Symbol("x", k-1), older.Minus(tips[0]).Angle(), older)
		if mixing == 1 {
			name("mix", mix.Minus(next).Angle(), mix)
		}
	}
}
