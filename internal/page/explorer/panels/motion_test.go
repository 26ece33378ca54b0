package panels

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/figure/quad"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

const width, height = 600, 400

// moving has runs with a motion, for each order of the eigenvalues by place and by size.
var moving = []string{
	"", "eig=0.8,-0.4", "eig=-0.8,0.4", "eig=0.4,-0.8", "eig=0.3,0.9&x0=-1,0.5", "eig=-0.3,-0.9", "eig=0.6,-0.6",
	"eig=0.4,-0.8&damping=0.5", "restart=1", "bend=1",
}

func finishedView(t *testing.T, fragment string) View {
	t.Helper()
	setup, problems := linear.Open(slices.Concat(linear.Settings, Settings), fragment)
	v := View{Setup: setup, Run: linear.Solve(setup.Problem()), Plain: new(linear.Plain), Fitted: setup.Problem().Start}
	v.Plain.Begin(setup.Problem())
	if err := (iterate.Race{v.Plain.Run}).Finish(t.Context()); err != nil || len(problems) > 0 {
		t.Fatal(err, problems)
	}
	v.Steps = StepAxisLength(v.Run.Last(), v.Plain.Last())
	return v
}

func (v View) at(k int, phase, flow float64) View {
	v.Setup, _ = v.Setup.With(settings.Changes{"phase": settings.Format(phase)})
	v.K, v.Flow = k, flow
	return v
}

// eachMotion visits the first few steps that move, in each run of [moving].
func eachMotion(t *testing.T, visit func(fragment string, v View, k int)) {
	t.Helper()
	for _, fragment := range moving {
		v, count := finishedView(t, fragment), 0
		for k := range min(v.Run.Last(), 10) {
			if v.Run.Moves(k) {
				visit(fragment, v, k)
				count++
			}
		}
		if count < 3 {
			t.Errorf("%q has %d steps that move", fragment, count)
		}
	}
}

func quadsOf(s *figure.Scene) (quads []quad.Quad) {
	for data := s.Quads(nil, figure.Light)[quad.Size:]; len(data) > 0; data = data[quad.Size:] {
		var q quad.Quad
		q.Decode(data)
		quads = append(quads, q)
	}
	return quads
}

func corner(q quad.Quad, i int) figure.Point {
	return figure.Point{X: float64(q.Numbers[2*i]), Y: float64(q.Numbers[2*i+1])}
}

// inked returns a panel's shapes of one ink.
func inked(p Panel, ink figure.Ink) []quad.Quad {
	sample := figure.New(1, 1)
	sample.Dots(ink, 1, figure.Point{})
	color := quadsOf(sample)[0].Color >> 8
	return slices.DeleteFunc(quadsOf(p.Scene), func(q quad.Quad) bool { return q.Color>>8 != color })
}

// tips returns where the arrows end, but for faint ones. A head is a small filled triangle.
func tips(p Panel, ink figure.Ink) (points []figure.Point) {
	for _, q := range inked(p, ink) {
		if q.Kind == quad.Patch && q.Color&0xff > 64 && corner(q, 2) == corner(q, 3) && corner(q, 0).Minus(corner(q, 1)).Length() < 10 {
			points = append(points, corner(q, 0))
		}
	}
	return points
}

func dots(p Panel, ink figure.Ink, radius float32) (points []figure.Point) {
	for _, q := range inked(p, ink) {
		if q.Kind == quad.Capsule && q.Stroke == radius && corner(q, 0) == corner(q, 1) {
			points = append(points, corner(q, 0))
		}
	}
	return points
}

func near(points []figure.Point, p figure.Point) bool {
	return slices.ContainsFunc(points, func(q figure.Point) bool { return q.Minus(p).Length() < 0.5 })
}

// inside is where an arrow is drawn whole.
var inside = figure.Box{Width: width, Height: height}.Inset(16)

func alike(a, b []figure.Point) bool {
	lacks := func(from, points []figure.Point) bool {
		return slices.ContainsFunc(points, func(p figure.Point) bool { return inside.Contains(p) && !near(from, p) })
	}
	return !lacks(a, b) && !lacks(b, a)
}

func TestThePlaneIsDrawnAsARotation(t *testing.T) {
	eachMotion(t, func(fragment string, v View, k int) {
		plane, weights := v.Run.Plane(), v.Run.Weights(k-1)
		var y complex128
		for i, weight := range weights {
			y += complex(weight, 0) * plane.At(v.Run.F(k-len(weights)+i))
		}
		frame, p, q := v.Run.Steps[k].Frame, 1i/y*plane.At(v.Run.F(k-1)), 1i/y*plane.At(v.Run.F(k))
		if cmplx.Abs(p-asComplex(frame.P)) > 1e-6 || cmplx.Abs(q-asComplex(frame.Q)) > 1e-6 {
			t.Errorf("%q, step %d: the plane turns to %v and %v, and the frame is %+v", fragment, k, p, q, frame)
		}
		if back := plane.Move(v.Run.X(0), plane.At(v.Run.X(k))); !slices.Equal(back, v.Run.X(k)) {
			t.Errorf("%q: %v is drawn where %v is", fragment, v.Run.X(k), back)
		}
	})
}

func TestThePictureIsContinuousAtEachBeat(t *testing.T) {
	const instant = 1e-7
	eachMotion(t, func(fragment string, v View, k int) {
		for _, beat := range TriangleBeats {
			for _, phase := range []float64{max(0, beat-instant), min(beat+instant, 1)} {
				for name, marks := range map[string]func(View) []figure.Point{
					"lemma": func(v View) []figure.Point { return tips(lemma(v, width, height), figure.AA) },
					"mix":   func(v View) []figure.Point { return tips(mix(v, width, height), figure.AA) },
					"iterates": func(v View) []figure.Point {
						p := iterates(v, width, height)
						if beat == 1 { // at rest, a short leap is left out
							return append(dots(p, figure.Plain, 2.5), dots(p, figure.Text, 2.8)...)
						}
						return append(dots(p, figure.Plain, 2.5), tips(p, figure.AA)...)
					},
				} {
					if still, moved := marks(v.at(k, beat, 0)), marks(v.at(k, phase, 0)); len(still) == 0 || !alike(still, moved) {
						t.Errorf("%q, step %d: %s has %v at phase %v, and %v at %v", fragment, k, name, still, beat, moved, phase)
					}
				}
			}
		}
	})
}

func TestTheLeapIsContinuousAndLandsOnTheNextPoint(t *testing.T) {
	const instant = 1e-7
	eachMotion(t, func(fragment string, v View, k int) {
		for _, beat := range Beats[slideAlong:showArrows] {
			before, after := iterates(v.at(k, beat-instant, 0), width, height), iterates(v.at(k, beat+instant, 0), width, height)
			if a, b := tips(before, figure.AA), tips(after, figure.AA); !alike(a, b) || !alike(dots(before, figure.Plain, 4), dots(after, figure.Plain, 4)) {
				t.Errorf("%q, step %d: about phase %v, the arrows end at %v and at %v", fragment, k, beat, a, b)
			}
		}
		l := newLeapLine(v.Run, k)
		weight := l.sweep(Beats[slideAlong])
		if landed, next := between(l.points, weight)+between(l.steps, weight), v.Run.Plane().At(v.Run.X(k+1)); cmplx.Abs(landed-next) > 1e-9*cmplx.Abs(l.points[0]) {
			t.Errorf("%q, step %d: the leap lands on %v, and the run on %v", fragment, k, landed, next)
		}
	})
}

func TestFlowJoinsOneStepToTheNext(t *testing.T) {
	const instant = 1e-7
	for _, fragment := range append([]string{"m=0", "cap=1.2", "eig=0.8,0.1,-0.5&m=2"}, moving...) {
		v := finishedView(t, fragment+"&triangle=step")
		marks := func(k int, flow float64) []figure.Point {
			race := iterates(v.at(k, 1, flow), width, height)
			return slices.Concat(tips(lemma(v.at(k, 1, flow), width, height), figure.AA), dots(race, figure.AA, 6), dots(race, figure.Plain, 6), dots(race, figure.Text, 2.8))
		}
		for k := 1; k < min(v.Run.Last(), 14); k++ { // step 0 previews both paths
			if !alike(marks(k, 0), marks(k, instant)) || !alike(marks(k, 1-instant), marks(k+1, 0)) {
				t.Errorf("%q: from step %d, %v starts as %v, and ends as %v before %v", fragment, k, marks(k, 0), marks(k, instant), marks(k, 1-instant), marks(k+1, 0))
			}
		}
	}
}

func TestTheTurnEndsWithPQOnTheLineAndQAsTheNextP(t *testing.T) {
	eachMotion(t, func(fragment string, v View, k int) {
		// O and R are the stage's two dots. At this flow the turn is over, and the next Q has not grown.
		turned := lemma(v.at(k, 1, 0.62), width, height)
		stage, next := dots(turned, figure.Text, 2.8), v.Run.Steps[k+1].Frame.P
		o, r, ends := stage[0], stage[1], tips(turned, figure.AA)
		if p := o.Plus(figure.Point{X: next.X, Y: -next.Y}.Times(o.Y - r.Y)); inside.Contains(p) && !near(ends, p) {
			t.Errorf("%q, step %d: the arrows end at %v, and the next P is %v", fragment, k, ends, p)
		}
		offLine := func(p figure.Point) bool { return inside.Contains(p) && math.Abs(p.Y-r.Y) > 0.5 }
		if slices.ContainsFunc(ends, offLine) || !near(dots(turned, figure.AA, 4.5), r) {
			t.Errorf("%q, step %d: the arrows end at %v and ŷ is %v, with R at %v", fragment, k, ends, dots(turned, figure.AA, 4.5), r)
		}
	})
}

var degenerate = []string{
	"lmin=0.5&lmax=0.5", "lmin=0&lmax=0", "lmin=0", "lmin=0&lmax=1e-300", "lmin=-0.999&lmax=0.999", "lmin=0.998&lmax=0.999", "lmin=0.5&lmax=0.5001",
	"eig=0.4", "eig=0.4&bend=1", "eig=0.5,0.1,-0.3&x0=0,1,0", "x0=0,0", "x0=0,1", "x0=1e-4,1", "x0=1e200,-1e200&bend=1", "x0=1e-300,1e-300", "x0=1e-310,1e-320",
	"m=0", "m=full", "cap=1", "damping=0.001", "lmin=0.7&lmax=0.9&m=2&bend=1",
}

func TestEveryPhaseAndFlowGivesFiniteShapes(t *testing.T) {
	for _, fragment := range degenerate {
		v := finishedView(t, fragment)
		for _, k := range []int{0, 1, 2, 3, 9, v.Run.Last() - 1, v.Run.Last()} {
			for _, moment := range [][2]float64{{-0.8, -1}, {-0.8, 0}, {-0.5, 0}, {-0.2, 0}, {-0.05, 0}, {0, -1}, {0, -0.5}, {0, 0}, {0.1, 0}, {0.2, 0}, {0.3, 0}, {0.6, 0}, {0.75, 0}, {0.8, 0}, {0.95, 0}, {0.6, 0.5}, {1, 0.3}, {1, 0.8}, {1, 1}} {
				if k < 0 || k > v.Run.Last() || k == v.Run.Last() && moment[1] > 0 {
					continue
				}
				for i, draw := range []func(View, float64, float64) Panel{lemma, iterates, mix, secant, leapPanel, polynomial} {
					p := draw(v.at(k, moment[0], moment[1]), 300, 200)
					for _, q := range quadsOf(p.Scene) {
						if slices.ContainsFunc(q.Numbers[:], func(x float32) bool { return !(x > -1e8 && x < 1e8) }) {
							t.Fatalf("%q, step %d, phase and flow %v: panel %d has %+v", fragment, k, moment, i, q)
						}
					}
				}
			}
		}
	}
}

func TestBothRunnersAndTheAnswerAreInSightAtEveryStep(t *testing.T) {
	for _, fragment := range slices.Concat(moving, degenerate) {
		v := finishedView(t, fragment)
		for k := 1; k <= v.Run.Last(); k++ {
			if k > 60 && k%20 > 0 {
				continue
			}
			for _, size := range [][2]float64{{width, height}, {170, 150}} {
				p := iterates(v.at(k, 1, 0), size[0], size[1])
				atEdge := func(tip figure.Point) bool { return !p.Inset(9).Contains(tip) }
				for _, ink := range []figure.Ink{figure.AA, figure.Plain} {
					if len(dots(p, ink, 6)) != 1 && !slices.ContainsFunc(tips(p, ink), atEdge) {
						t.Errorf("%q, step %d, size %v: the runner in ink %d is neither drawn nor pointed to", fragment, k, size, ink)
					}
				}
				if answer := dots(p, figure.Text, 2.8); len(answer) != 1 || atEdge(answer[0]) {
					t.Errorf("%q, step %d, size %v: x* is at %v", fragment, k, size, answer)
				}
			}
		}
	}
}

func TestTheResidualChartHoldsThePeakOfAGrowth(t *testing.T) {
	v := finishedView(t, "lmin=0.7&lmax=0.9&m=2&bend=1")
	marks := make([]figure.Point, v.Run.Last()+1)
	for k := range marks {
		found := dots(residuals(v.at(k, 1, 0), width, height), figure.AA, 4.5)
		if len(found) != 1 || found[0].Y < 10 {
			t.Fatalf("step %d, at %g of the start, is marked at %v", k, v.Run.Relative(k), found)
		}
		marks[k] = found[0]
	}
	perDecade := func(k int) float64 { return (marks[0].Y - marks[k].Y) / math.Log10(v.Run.Relative(k)) }
	if v.Run.Relative(3) < 10 || math.Abs(perDecade(3)/perDecade(len(marks)-2)-1) > 1e-3 {
		t.Errorf("the peak of %g is off the chart's scale: %v", v.Run.Relative(3), marks)
	}
}
