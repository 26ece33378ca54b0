package panels

import (
	"math"
	"math/cmplx"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// iteratesPanel shows both methods' paths through the plane, as far as step K.
type iteratesPanel struct {
	Panel
	view   View
	plane  linear.Plane
	camera camera
	picks  picker
}

func iterates(v View, width, height float64) Panel {
	it := iteratesPanel{Panel: Panel{Scene: figure.New(width, height)}, view: v, plane: v.Run.Plane()}
	it.aim()
	it.drawContours()
	labelPlain := it.drawPlain()
	labelAA := it.drawAA()

	v.part(it.Scene)
	answer, start := it.camera.origin, it.camera.place(it.x(0))
	it.Dots(figure.Paper, 4, answer)
	it.Dots(figure.Text, 2.8, answer)
	if it.Inset(4).Contains(start) && v.phase() == 1 {
		it.addStartHandle(start)
		it.Beside(figure.Label{Text: "start ${x}_{0}"}, figure.Below, HandleRadius+7, start)
	}
	it.Beside(figure.Label{Text: it.wordy("answer ") + "${x*}"}, 1.5*figure.Below, 7, it.inSight(figure.Text, answer))
	labelAA()
	labelPlain()
	it.labelAxes()

	it.Click, it.Claim = it.picks.click, v.Run.Lead(v.K, v.Plain)
	if v.K == 0 {
		it.Claim = v.Race()
	}
	if !v.Shows("aa") {
		it.Claim = v.Run.PlainRace(v.Plain)
	}
	if v.phase() <= Beats[takeStep] {
		it.Claim = v.Story()
	}
	it.Description = "The paths of both methods from the start to the fixed point."
	return it.Panel
}

// wordy is text that a narrow panel does without.
func (it *iteratesPanel) wordy(text string) string {
	if it.Width < 260 {
		return ""
	}
	return text
}

// x is AA's x_k in the plane, or the nearest step that it has.
func (it *iteratesPanel) x(k int) complex128 {
	return it.plane.At(it.view.Run.X(max(0, min(k, it.view.Run.Last()))))
}

// plain is the same for the plain iteration.
func (it *iteratesPanel) plain(k int) complex128 {
	return it.view.Plain.Path[min(k, it.view.Plain.Last())]
}

// aim points the camera at the whole race for the first steps, so that the picture keeps still under
// the sliders. Later it closes in with AA, and during a step's motion on that step.
func (it *iteratesPanel) aim() {
	const still, closing = 6, 3 // steps
	v := it.view
	opening := it.opening(still)
	whole := framing(margins(it.Box), opening...)
	following := func(k int) camera {
		switch {
		case v.Run.Skew != 0 && v.Shows("aa") && !it.Contains(whole.place(it.x(k))) && k > 0: // it has run out of the picture
			return framing(margins(it.Box), append(opening, it.x(k-2), it.x(k-1), it.x(k))...)
		case k <= still || !v.Shows("aa"):
			return whole
		}
		closer := it.closeOn(k)
		return whole.towards(closer, min(1, float64(k-still)/closing)*ease(math.Log2(real(whole.unit)/real(closer.unit))))
	}
	it.camera = following(v.K)
	if v.Flow > 0 {
		it.camera = it.camera.towards(following(v.K+1), v.Flow)
	}
	if phase := v.phase(); phase < 1 {
		here := it.x(v.K)
		older, f := it.x(v.K-1)-here, func(k int) complex128 { return it.plane.At(v.Run.F(k)) }
		step := framing(margins(it.Box).Inset(0.08*it.Width), older, older+f(v.K-1), f(v.K), it.x(v.K+1)-here, it.mixed(v.K)-here)
		if phase < 0 {
			step = newLeapLine(v.Run, v.K).camera(margins(it.Box)).about(here).towards(step, progress(showArrows, phase))
		}
		it.camera = it.camera.about(here).towards(step, v.entrance()*(1-progress(stepBack, phase))).about(-here)
	}
}

// opening is the plain iteration's first steps from the start to which the picture is scaled, while they stay near.
func (it *iteratesPanel) opening(steps int) []complex128 {
	c, start := it.view.Run.Circle(), it.plane.At(it.view.Fitted)
	points := []complex128{start}
	for z := start; len(points) <= steps; points = append(points, z) {
		if z = complex(c.Max*real(z)-c.Skew*imag(z), c.Min*imag(z)+c.Skew*real(z)); cmplx.Abs(z) > 3*cmplx.Abs(start) {
			break
		}
	}
	return points
}

// closeOn is a camera about x* that holds AA's steps from k − 1 on, and the plain iteration's while it is near.
func (it *iteratesPanel) closeOn(k int) camera {
	var across, up float64
	hold := func(z complex128) { across, up = max(across, math.Abs(real(z))), max(up, math.Abs(imag(z))) }
	for j := k - 1; j <= min(k+12, it.view.Run.Last()); j++ {
		hold(it.x(j))
	}
	if plain := it.plain(k); cmplx.Abs(plain) < 4*max(across, up) {
		hold(plain)
	}
	return framing(margins(it.Box), complex(across, up), complex(-across, -up))
}

func (it *iteratesPanel) addStartHandle(at figure.Point) {
	start, limit, pixel := it.view.Run.Start, linear.Settings.Field("x0").Max, real(it.camera.unit)/unitPixels
	drag := func(to figure.Point) settings.Changes {
		z := it.camera.locate(it.Inset(12).Clamp(to))
		// Round to a decimal grid that is finer than a pixel, which keeps links short.
		grid := math.Pow10(int(math.Floor(math.Log10(max(1e-300, pixel)))))
		snap := func(x float64) float64 { return clamp(linear.RoundDigits(math.Round(x/grid)*grid, 6), limit) }
		return set("x0", it.plane.Move(start, complex(snap(real(z)), snap(imag(z))))...)
	}
	slow, fast := it.plane.Project(start)
	text := figure.Short(slow) + " in the slow direction, " + figure.Short(fast) + " in the fast one"
	if it.view.Run.Skew != 0 {
		text = Pair(start[0], start[1])
	}
	it.addHandle(Handle{
		Name: "x0", Label: "The start x₀, which moves in all four directions", At: at,
		Value: real(it.x(0)), Min: -it.camera.origin.X * pixel, Max: (it.Width - it.camera.origin.X) * pixel,
		ValueText: text,
		Drag:      drag,
		Step:      3 * pixel,
		Nudge: func(right, up float64) settings.Changes {
			return drag(at.Plus(figure.Point{X: right, Y: -up}.Times(3)))
		},
	})
}

func (it *iteratesPanel) labelAxes() {
	it.view.part(it.Scene)
	across, up := "slow", "fast"
	if !it.plane.SlowIsMax {
		across, up = up, across
	}
	across, up = across+it.wordy(" direction")+", ", up+it.wordy(" direction")+", "
	if c := it.view.Run.Circle(); math.Abs(c.Min) == math.Abs(c.Max) || c.Skew != 0 {
		across, up = "", ""
	}
	o := it.camera.origin
	name := func(text string, at figure.Point, anchor figure.Anchor) bool {
		return it.Text(figure.Label{Text: text, Ink: figure.Muted, Optional: true}, at, anchor)
	}
	across, up = across+"${λ}_{max}", up+"${λ}_{min}"
	_ = name(across, figure.Point{X: it.Width - 2, Y: o.Y - 11}, figure.End) || name(across, figure.Point{X: it.Width - 2, Y: o.Y - 44}, figure.End) ||
		name(across, figure.Point{X: 2, Y: o.Y - 11}, figure.Start)
	_ = name(up, figure.Point{X: o.X + 6, Y: 10}, figure.Start) || name(up, figure.Point{X: o.X - 6, Y: 10}, figure.End)
}
