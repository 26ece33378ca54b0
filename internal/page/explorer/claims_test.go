package explorer

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate/problems"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
	"gonum.org/v1/gonum/floats"
)

// A hearing sets one text of the page against the run.
type hearing struct {
	*oracle
	view  panels.View
	text  string
	k     int // the step that the text is about
	fault func(why string)
}

func (h hearing) holds(facts ...bool) {
	if i := slices.Index(facts, false); i >= 0 {
		h.fault("fact " + strconv.Itoa(i+1) + " is false")
	}
}

var (
	plainText = strings.NewReplacer("\u00a0", " ", "−", "-", "₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9")
	phrases   = map[string]*regexp.Regexp{}
)

// reads returns the numbers that stand for each # of a phrase, and half a unit of their last digits.
// 500+ is read as 500.5.
func (h hearing) reads(phrase string) (numbers, roundings []float64) {
	if phrases[phrase] == nil {
		pattern := strings.NewReplacer("#", `(-?\d+(?:\.\d+)?(?:e-?\d+)?\+?)`, "steps", "steps?", "…", ".*")
		phrases[phrase] = regexp.MustCompile(pattern.Replace(regexp.QuoteMeta(plainText.Replace(phrase))))
	}
	match := phrases[phrase].FindStringSubmatch(plainText.Replace(h.text))
	if match == nil {
		h.fault("it does not say " + phrase)
		return make([]float64, strings.Count(phrase, "#")), make([]float64, strings.Count(phrase, "#"))
	}
	for _, text := range match[1:] {
		x, _ := strconv.ParseFloat(strings.Replace(text, "+", ".5", 1), 64)
		mantissa, exponent, _ := strings.Cut(text, "e")
		_, decimals, _ := strings.Cut(mantissa, ".")
		power, _ := strconv.Atoi(exponent)
		if x >= 1000 && strings.HasSuffix(mantissa, "0") { // it has three digits
			power += int(math.Log10(x)) - 2
		}
		numbers, roundings = append(numbers, x), append(roundings, min(0.5*math.Pow10(power-len(decimals)), 0.005*max(1, math.Abs(x))))
	}
	return numbers, roundings
}

// says checks that the text has a phrase, with these numbers as far as it prints them.
func (h hearing) says(phrase string, want ...float64) {
	numbers, roundings := h.reads(phrase)
	for i, x := range numbers {
		if !(math.Abs(x-want[i]) <= 1.3*roundings[i]) || want[i] >= 100 && want[i] == math.Round(want[i]) && want[i] <= linear.MaxSteps+1 && x != want[i] {
			h.fault(fmt.Sprintf("%v should be %v", x, want[i]))
		}
	}
}

// step is the number of the step that is so far from the text's.
func (h hearing) step(offset int) float64 { return float64(h.k + offset) }

func (h hearing) sine() float64 { return length(h.foot(h.k)) }

func (h hearing) twoSteps() float64 { return length(h.f[h.k+1]) / length(h.f[h.k-1]) }

func (h hearing) lead() float64 { return length(h.plain[h.k]) / length(h.x[h.k]) }

// leap is the length of a mix of the last two residuals, as a share of the newer.
func (h hearing) leap(weight float64) float64 {
	return length(plus(h.f[h.k-1], weight, plus(h.f[h.k], -1, h.f[h.k-1]))) / max(length(h.f[h.k]), 1e-300)
}

func (h hearing) saysOfOneVariable() {
	alone := newOracle(linear.Solve(h.Alone(slices.Max(h.Eigenvalues), real(h.Plane().At(h.Start)))))
	counts, _ := h.reads("AA(1) takes # steps, and the plain iteration #")
	h.holds(counts[0] == alone.count(alone.x), math.Abs(counts[1]-alone.count(alone.plain)) <= 1) // a slope of 0.01 lands on the tolerance
}

// saysPlainLeaves checks a share of the plain iteration's residual, unless that run has ended sooner.
func (h hearing) saysPlainLeaves(phrase string) {
	if h.k < len(h.plain) && length(h.residual(h.plain[h.k])) > max(1e-12*length(h.f[0]), 1e-300) {
		h.says(phrase, length(h.residual(h.plain[h.k]))/length(h.f[0]))
	}
}

// widestSine is the largest of the bars that the chart draws.
func (h hearing) widestSine() (sine float64) {
	for k, step := range h.view.Run.Steps {
		if step.Framed {
			sine = max(sine, length(h.foot(k)))
		}
	}
	return sine
}

func (h hearing) readersSine() float64 {
	p, q := panels.ReadersAngle(h.view.Setup, h.view.Run.Circle())
	h.holds(p.Y == 1, math.Abs(math.Hypot(q.X+h.skew, q.Y-(h.low+h.high)/2)-(h.high-h.low)/2) < 1e-9)
	return math.Abs(p.X*q.Y-p.Y*q.X) / math.Hypot(p.X, p.Y) / math.Hypot(p.X-q.X, p.Y-q.Y)
}

// slowest is the rate of the reader's start or of the sweep's peak, solved afresh.
func (h hearing) slowest(phrase string) {
	numbers, _ := h.reads(phrase)
	peakDegrees, peak := h.view.Sweep.Peak()
	h.says(phrase, max(peak, h.rate()))
	// Rounding can decide the last few steps, so one of the starts about the peak must come near.
	reached := h.rate()
	for degrees, rate := range h.view.Sweep.Rates {
		if h.holds(rate <= numbers[0]+1e-3); rate > peak-0.01 && reached < numbers[0]-0.03 {
			turned := h.Problem
			turned.Start = h.Turned(degrees)
			reached = max(reached, newOracle(linear.Solve(turned)).rate())
		}
	}
	turned := h.Problem
	turned.Start = h.Turned(peakDegrees)
	if reached = max(reached, linear.Solve(turned).Rate()); reached < numbers[0]-0.03 {
		h.fault(fmt.Sprint("no start is slower than ", reached))
	}
}

func (h hearing) ranAway(path [][]float64) bool { return h.runsAway(path[len(path)-1]) }

// endsFarOut is whether a run's residual has grown a thousandfold, or it is a plain one that must grow for ever.
func (h hearing) endsFarOut(path [][]float64) bool {
	end, isPlain := path[len(path)-1], h.Depth == 0 || &path[0] == &h.plain[0]
	return length(h.residual(end)) > 1000*length(h.f[0]) || isPlain && h.radius > 1.0000001 && !h.solves(end)
}

func (h hearing) solve(f linear.Finding) *oracle {
	p := h.Problem
	p.Depth, p.Restart, p.Start = f.Depth, f.Restart, f.Start
	return newOracle(linear.Solve(p))
}

// restartWins counts the depths, up to some limit, at which restarts win when the findings are solved afresh.
func (h hearing) restartWins(deepest int, win func(restarted, windowed float64) bool) (wins float64) {
	for pair := range slices.Chunk(h.view.Depths.With(h.view.Run)[:2*deepest], 2) {
		if h.holds(!pair[0].Restart, pair[1].Restart); win(h.solve(pair[1]).rate(), h.solve(pair[0]).rate()) {
			wins++
		}
	}
	return wins
}

// savesSteps compares the steps that two rates need for one digit, unless the run ends at once anyway.
func savesSteps(restarted, windowed float64) bool {
	return windowed >= 0.01 && restarted < 1 && (windowed >= 1 || -1.02/math.Log10(restarted) < -1/math.Log10(windowed))
}

func byMargin(margin float64) func(restarted, windowed float64) bool {
	return func(restarted, windowed float64) bool { return restarted < windowed-margin }
}

func (h hearing) moves() bool {
	return len(h.Start) == 2 && h.k >= 2 && h.takesFoot(h.k) && !h.heldBack(h.k)
}

func (h hearing) onStage(slack float64) bool {
	aboveLine, pastCircle := h.stage(h.k)
	return math.Abs(aboveLine) < slack && math.Abs(pastCircle) < slack
}

// checks reads each kind of claim.
var checks = map[claim.Kind]func(h hearing){
	claim.AtFixedPoint: func(h hearing) { h.says("start is the fixed point"); h.holds(length(h.f[0]) == 0, h.last == 0) },
	claim.Race: func(h hearing) {
		h.says(h.Name()+" takes # steps, against # for plain", h.count(h.x), h.count(h.plain))
	},
	claim.PlainRace: func(h hearing) { h.says("plain iteration takes # steps", h.count(h.plain)) },
	claim.RunsAway:  func(h hearing) { h.says(h.Name() + " runs away"); h.holds(h.endsFarOut(h.x)) },
	claim.PlainRunsAway: func(h hearing) {
		h.says(h.Name()+" takes # steps, and the plain iteration runs away", h.count(h.x))
		h.holds(!h.endsFarOut(h.x), h.endsFarOut(h.plain))
	},
	claim.PlainAloneRunsAway: func(h hearing) { h.says("plain iteration runs away"); h.holds(h.endsFarOut(h.plain)) },
	claim.Outgrown: func(h hearing) {
		h.says("grew a trillionfold in # steps", float64(h.last))
		h.holds(h.ranAway(h.x), !h.ranAway(h.x[:h.last]))
	},
	claim.CutShort: func(h hearing) {
		h.says("cut short after # steps, with the residual at # of its start", float64(h.last), length(h.f[h.last])/length(h.f[0]))
		h.holds(!h.solves(h.x[h.last]))
	},
	claim.DepthZero: func(h hearing) {
		h.says("depth 0 is the plain iteration")
		h.holds(!slices.ContainsFunc(h.alpha, func(a []float64) bool { return len(a) > 1 }), h.count(h.x) == h.count(h.plain))
	},
	claim.Restarts: func(h hearing) {
		h.says("the step after a restart has one point")
		h.holds(h.Restart, h.Depth > 0, h.last <= h.Depth+1 || slices.ContainsFunc(h.alpha[1:], func(a []float64) bool { return len(a) == 1 }))
	},
	claim.CapBinds: func(h hearing) {
		var surely, perhaps float64
		for k := range h.last {
			if h.heldBackBy(k, 1e-9) {
				surely++
			}
			if h.heldBack(k) {
				perhaps++
			}
		}
		counts, _ := h.reads("held the weights back on # of # steps")
		h.holds(max(1, surely) <= counts[0], counts[0] <= perhaps, counts[1] == float64(h.last))
	},
	claim.Nonlinear: func(h hearing) {
		h.says("Theorem 6 gives the same bound in the limit, as Q settles on or in the circle")
		h.holds(h.Bend > 0, h.Depth > 0, !h.Restarts())
	},
	claim.NonlinearUncapped: func(h hearing) {
		h.says("Its proof also assumes a cap on the weights, which this run lacks")
		h.holds(h.Cap == 0, slices.Contains(h.view.Run.Remarks(), claim.Of(claim.Nonlinear)))
	},
	claim.Damped: func(h hearing) {
		h.says("With damping, the circle, the eigenvalues, ‖W‖, w₀ and the bound are those of γW + (1 − γ)I")
		v := h.view.Run.Values()
		h.holds(h.Damping < 1, math.Abs(v.Norm-h.norm) < 1e-12, (v.W0 == nil) == (h.norm >= 1))
		if v.W0 != nil {
			h.holds(math.Abs(*v.W0-h.w0) < 1e-4, math.Abs((*v.Bound)*(*v.Bound)-h.w0*h.norm) < 1e-4)
		}
	},
	claim.ZeroEigenvalue: func(h hearing) {
		h.says("gone after one step, and AA solves the one that is left exactly")
		h.holds(min(math.Abs(h.x[1][0]), math.Abs(h.x[1][1])) <= 1e-15*length(h.Start), len(h.Start) == 2, h.count(h.x) <= 3)
	},
	claim.Opposite: func(h hearing) {
		h.says("With λmin = −λmax, w₀ equals ‖W‖")
		h.holds(math.Abs(h.low+h.high) < 1e-12, math.Abs(h.w0-h.norm) < 1e-4)
	},
	claim.NoTriangles: func(h hearing) {
		h.says("no triangles of its own: it ends at once, or its mixes are almost zero")
		for k := 2; k <= h.last; k++ {
			h.holds(h.vanishes(k))
		}
	},
	claim.SinesUnder: func(h hearing) {
		h.says("At most # here, never above w₀", h.widestSine())
		h.holds(h.widestSine() <= h.w0+2e-4)
	},
	claim.SinesOverLine: func(h hearing) {
		h.says("Up to #, above w₀: P is off the line", h.widestSine())
		aboveLine, _ := h.stage(h.k)
		h.holds(h.sine() > h.w0, math.Abs(aboveLine) > 1e-5)
	},
	claim.SinesOverCircle: func(h hearing) {
		h.says("Up to #, above w₀: Q is outside the circle", h.widestSine())
		_, pastCircle := h.stage(h.k)
		h.holds(h.sine() > h.w0, pastCircle > 0)
	},
	claim.SinesAlone: func(h hearing) {
		h.says("Up to #. With ‖W‖ ≥ 1 there is no w₀", h.widestSine())
		h.holds(h.norm >= 1)
	},
	claim.Slowest: func(h hearing) { h.slowest("slowest start found has the rate #"); h.holds(len(h.Start) <= 2) },
	claim.SlowestInPlane: func(h hearing) {
		h.slowest("one plane only. The slowest found, x₀ included: #")
		h.holds(len(h.Start) > 2)
	},
	claim.Gain: func(h hearing) {
		numbers, _ := h.reads("an AA step worth # plain steps")
		h.holds(math.Abs(math.Pow(h.norm, numbers[0])-math.Sqrt(h.w0*h.norm)) < 0.005*(1-h.norm)+2e-5, h.Skew == 0)
	},

	claim.Skewed: func(h hearing) { h.says("W is not symmetric"); h.holds(h.skew != 0) },
	claim.SkewLeftOut: func(h hearing) {
		h.says("exactly two eigenvalues, not #", float64(len(h.Start)))
		h.holds(h.skew == 0, h.view.Setup.Number("skew") != 0, len(h.Start) != 2)
	},
	claim.RadiusUnderNorm: func(h hearing) { h.says("ρ = #, while ‖W‖ = #", h.radius, h.norm); h.holds(h.radius < h.norm) },
	claim.PlainFails:      func(h hearing) { h.says("spectral radius is #", h.radius); h.holds(h.radius > 1-1e-12) },
	claim.NoBound:         func(h hearing) { h.says("With ‖W‖ ≥ 1 there is no bound"); h.holds(h.norm > 1-1e-12) },
	claim.BoundWorse: func(h hearing) {
		h.says("The bound, #, is worse", math.Sqrt(h.w0*h.norm))
		h.holds(math.Sqrt(h.w0*h.norm) > h.radius, h.norm < 1)
	},
	claim.NonlinearSkewed: func(h hearing) {
		h.says("Theorem 6 needs a symmetric Jacobian")
		h.holds(h.bend > 0, h.skew != 0, !h.view.Run.Coverage().Promises())
	},
	claim.BendLeftOut: func(h hearing) { h.says("nonlinear term is left out"); h.holds(h.Bend > 0, h.bend == 0) },
	claim.OffTheMap:   func(h hearing) { h.says("marker leaves out the skew"); h.holds(h.skew != 0) },

	claim.Searching: func(h hearing) { h.says("Searching: # of # methods", float64(len(h.view.Depths.Found)), 16) },
	claim.DeepOnesEnd: func(h hearing) {
		from, _ := h.reads("From depth #, every run found ends almost at once")
		for _, f := range h.view.Depths.With(h.view.Run) {
			h.holds(float64(f.Depth) < from[0] || h.solve(f).last <= 6)
		}
	},
	claim.TooFewEigenvalues: func(h hearing) {
		from, _ := h.reads("From depth #, every run found ends almost at once. More eigenvalues")
		h.holds(h.skew == 0, float64(len(h.Start)) <= from[0])
	},
	claim.RestartsWin:  func(h hearing) { h.says("restarts win at # of # depths", h.restartWins(8, savesSteps), 8) },
	claim.RestartsLose: func(h hearing) { h.says("restarts win at no depth"); h.holds(h.restartWins(8, savesSteps) == 0) },

	claim.CircleEnds: func(h hearing) {
		h.says("circle runs from λmin to λmax")
		s := h.view.Run.Spectrum()
		h.holds(math.Abs(s.Center()-s.Radius()-h.low) < 1e-12, math.Abs(s.Center()+s.Radius()-h.high) < 1e-12)
	},
	claim.AnyStep: func(h hearing) {
		h.says("has P on the line, and Q on or in the circle")
		h.holds(h.readersSine() <= h.w0+1e-4)
	},
	claim.NoneWider: func(h hearing) {
		h.says("No P and Q beat sin ∠OPQ = w₀ = #", h.w0)
		h.holds(math.Abs(h.readersSine()-h.w0) < 1e-4)
	},
	claim.YourAngle: func(h hearing) {
		h.says("Your sin ∠OPQ is #. The most is w₀ = #", h.readersSine(), h.w0)
		h.holds(h.readersSine() <= h.w0+1e-4, !h.view.Setup.Flag("conceal"))
	},
	claim.YourAngleAlone: func(h hearing) {
		h.says("Your sin ∠OPQ is #", h.readersSine())
		h.holds(!strings.Contains(h.text, "w₀"))
	},
	claim.NoWidest: func(h hearing) {
		h.says("With ‖W‖ ≥ 1 there is no w₀")
		h.holds(h.norm >= 1, h.readersSine() <= 1+1e-12)
	},
	claim.YourMix: func(h hearing) {
		if h.holds(h.k > 0); h.k == 0 {
			return
		}
		flat := func(v []float64) float64 { return math.Hypot(h.Plane().Project(v)) }
		weight, longer := h.view.Setup.Number("mix"), max(flat(h.f[h.k-1]), flat(h.f[h.k]), 5e-324)
		older, newer := over(h.f[h.k-1], longer), over(h.f[h.k], longer)
		share := flat(plus(older, weight, plus(newer, -1, older)))
		h.says("y = # f# + # f# is # of the longer f, as drawn", 1-weight, h.step(-1), weight, h.step(0), share)
	},

	claim.InOneVariable:     func(h hearing) { h.saysOfOneVariable(); h.holds(len(h.Start) == 1) },
	claim.AlongOneDirection: hearing.saysOfOneVariable,
	claim.NoStartAcross: func(h hearing) {
		h.says("starts at its answer")
		h.holds(math.Abs(real(h.Plane().At(h.Start))) < 1e-300)
	},
	claim.YourLeap: func(h hearing) {
		h.says("step is # times as long as the step from x#", h.leap(h.view.Setup.Number("mix")), h.step(0))
	},
	claim.ShortestLeap: func(h hearing) {
		h.says("Your step is # times as long", h.leap(h.view.Setup.Number("mix")))
		shortest, _ := h.reads("The shortest is #")
		way := plus(h.f[h.k], -1, h.f[h.k-1])
		if size := length(way); size > 1e-6*length(h.f[h.k]) && size > 1e-290 {
			want := h.leap(-floats.Dot(over(h.f[h.k-1], size), over(way, size)))
			h.holds(math.Abs(shortest[0]-want) <= 0.006*want+1e-7+1e-14*h.leap(0))
		}
	},
	claim.NoPolynomial: func(h hearing) { h.says("needs a linear map with no skew"); h.holds(h.Bend != 0 || h.Skew != 0) },
	claim.Left: func(h hearing) {
		h.says("After # steps, "+h.Name()+" leaves # of the residual", h.step(0), length(h.f[h.k])/length(h.f[0]))
		h.saysPlainLeaves("and plain iteration #")
	},
	claim.NothingLeft: func(h hearing) {
		h.says("After # steps, "+h.Name()+" is done", h.step(0))
		h.saysPlainLeaves("Plain iteration leaves #")
		h.holds(h.solves(h.x[h.k]))
	},
	claim.Bends: func(h hearing) { h.says("mixes its last # curves", float64(len(h.alpha[h.k]))); h.holds(h.leaps()) },

	claim.Level: func(h hearing) {
		h.says("At step # the two are equally close", h.step(0))
		h.holds(math.Abs(h.lead()-1) < 1e-6)
	},
	claim.Closer: func(h hearing) {
		h.says("After # steps each, "+h.Name()+" is # times as close", h.step(0), h.lead())
		h.holds(h.lead() > 1, !strings.Contains(h.text, " 1 times"))
	},
	claim.BothFarther: func(h hearing) {
		h.says("After # steps each, both are farther out", h.step(0))
		h.holds(length(h.x[h.k]) > length(h.Start), length(h.plain[h.k]) > length(h.Start))
	},
	claim.Farther: func(h hearing) {
		h.says("After # steps each, "+h.Name()+" is # times as far from x*", h.step(0), 1/h.lead())
		h.holds(h.lead() < 1, !strings.Contains(h.text, " 1 times"))
	},
	claim.Arrived: func(h hearing) {
		h.says("After # steps, "+h.Name()+" is there", h.step(0))
		h.holds(length(h.x[h.k]) <= 1e-8*length(h.Start))
	},
	claim.Projected: func(h hearing) {
		h.says("plane of the two extreme eigenvectors")
		a, b := h.Plane().Project(h.Eigenvalues)
		h.holds(len(h.Start) > 2, min(a, b) == slices.Min(h.Eigenvalues), max(a, b) == slices.Max(h.Eigenvalues))
	},
	claim.TooEarly: func(h hearing) { h.says("no triangle before step 2"); h.holds(h.k < 2) },
	claim.Cancelled: func(h hearing) {
		h.says("the mix that made x# is almost zero", h.step(0))
		h.holds(h.vanishes(h.k))
	},
	claim.Ends: func(h hearing) { h.says("run ends at x#", float64(h.last)); h.holds(h.k == h.last) },
	claim.PlainStep: func(h hearing) {
		h.says("A plain step: x# alone makes x#", h.step(0), h.step(1))
		h.holds(floats.Distance(plus(h.x[h.k], h.Damping, h.f[h.k]), h.x[h.k+1], 2) <= 1e-12*length(h.x[h.k])+1e-320)
	},
	claim.CappedStep: func(h hearing) { h.says("cap binds at step #", h.step(0)); h.holds(h.heldBack(h.k)) },
	claim.DeepStep: func(h hearing) {
		h.says("Step # mixes # residuals. P# and Q# are the newest two", h.step(0), float64(len(h.alpha[h.k])), h.step(0), h.step(0))
		h.holds(len(h.alpha[h.k]) > 2)
	},
	claim.Mixes: func(h hearing) {
		h.says("shortest step on the line through x# and x#. P# and Q# are their two steps", h.step(-1), h.step(0), h.step(0), h.step(0))
		h.holds(h.takesFoot(h.k))
	},
	claim.OnlyQ: func(h hearing) {
		h.says("Q# is the residual at x#, turned and scaled", h.step(0), h.step(0))
		q := h.view.Run.Steps[h.k].Frame.Q
		h.holds(math.Abs(math.Hypot(q.X, q.Y)-length(h.f[h.k])/length(h.mix(h.f, h.k-1))) < 1e-3)
	},
	claim.SineUnder: func(h hearing) {
		h.says("Step # has sin ∠OPQ = # ≤ w₀ = #", h.step(0), h.sine(), h.w0)
		h.holds(h.sine() <= h.w0+2e-4)
	},
	claim.SineOver: func(h hearing) {
		h.says("Step # has sin ∠OPQ = #, above w₀ = #", h.step(0), h.sine(), h.w0)
		h.holds(h.sine() > h.w0, h.view.Run.Coverage() != linear.EveryStep)
	},
	claim.SineAlone: func(h hearing) { h.says("Step # has sin ∠OPQ = #.", h.step(0), h.sine()); h.holds(h.norm >= 1) },
	claim.Shrinks: func(h hearing) {
		h.says("From x# to x# it shrinks by a factor of #", h.step(-1), h.step(1), h.twoSteps())
		h.holds(h.twoSteps() <= 1)
	},
	claim.ShrinksUnderBound: func(h hearing) {
		h.says("From x# to x# it shrinks by # ≤ w₀‖W‖ = #", h.step(-1), h.step(1), h.twoSteps(), h.w0*h.norm)
		h.holds(h.twoSteps() <= h.w0*h.norm+1e-4, h.bend == 0, h.norm < 1, h.Depth > 0, !h.Restarts())
	},
	claim.Grows: func(h hearing) {
		h.says("From x# to x# it grows by a factor of #", h.step(-1), h.step(1), h.twoSteps())
		h.holds(h.twoSteps() > 1, !strings.HasSuffix(h.text, " 1."))
	},
	claim.Weighs: func(h hearing) {
		h.says("These # points make x#. The weights sum to 1", float64(len(h.alpha[h.k])), h.step(1))
		h.holds(math.Abs(floats.Sum(h.alpha[h.k])-1) <= 1e-9*floats.Norm(h.alpha[h.k], 1), h.leaps())
	},

	claim.NoMotion: func(h hearing) {
		h.says("Step # has no triangle to move. That needs two dimensions and a mix of two points", h.step(0))
		h.holds(!h.moves() || h.vanishes(h.k))
	},
	claim.TwoSteps:   func(h hearing) { h.says("last two points. Each arrow is a plain step"); h.holds(h.k > 0) },
	claim.SlideAlong: func(h hearing) { h.says("AA slides along it, to where the step is shortest"); h.holds(h.moves()) },
	claim.TakeStep:   func(h hearing) { h.says("lands on x#", h.step(1)); h.holds(h.moves(), h.leaps()) },
	claim.Arrows: func(h hearing) {
		h.says("the last two points, each with its residual: the arrow from x to q(x)")
		h.holds(h.k > 0, floats.Distance(h.view.Run.F(h.k), h.f[h.k], 2) <= 1e-12*length(h.x[h.k])+1e-320)
	},
	claim.Slide:    func(h hearing) { h.says("Slide the two residuals together"); h.holds(h.k > 0) },
	claim.Shortest: func(h hearing) { h.says("AA finds the shortest, ŷ"); h.holds(h.moves()) },
	claim.Turn: func(h hearing) {
		h.says("The older residual lands on the line, as P#, and the newer on the circle, as Q#", h.step(0), h.step(0))
		h.holds(h.moves(), h.onStage(2e-4))
	},
	claim.TurnOffStage: func(h hearing) {
		h.says("the residuals miss the line or the circle")
		h.holds(h.moves(), !h.onStage(5e-5))
	},
	claim.Leap: func(h hearing) {
		h.says("same shares, and step on from there along ŷ. That leap lands on x#", h.step(1))
		h.holds(h.moves(), h.leaps())
	},
	claim.Flow: func(h hearing) {
		h.says("the side PQ becomes the line, and Q# becomes P#", h.step(0), h.step(1))
		aboveLine, _ := h.stage(h.k + 1)
		h.holds(h.moves(), math.Abs(aboveLine) < 2e-4)
	},
}

// leaps reports whether the next point is the mix of points plus the damped mix of residuals.
func (h hearing) leaps() bool {
	scale := floats.Norm(h.alpha[h.k], 1) * max(length(h.x[h.k]), length(h.x[h.k+1-len(h.alpha[h.k])]))
	return floats.Distance(plus(h.mix(h.x, h.k), h.Damping, h.mix(h.f, h.k)), h.x[h.k+1], 2) <= 1e-9*scale+1e-318
}

func oneOf(rng *rand.Rand, choices ...string) string { return choices[rng.IntN(len(choices))] }

func randomProblem(rng *rand.Rand) string {
	n := []int{1, 2, 2, 2, 2, 2, 3, 6}[rng.IntN(8)]
	eigenvalues, start := make([]float64, n), make([]float64, n)
	scale := []float64{1, 1, 1, 1, 1, 3, 3, 1e-9, 1e150, 1e-200}[rng.IntN(10)]
	for i := range n {
		free, before := linear.Round(1.9*rng.Float64()-0.95, 2), eigenvalues[max(0, i-1)]
		eigenvalues[i] = []float64{free, free, free, free, free, free, 0.999, -0.999, 0.99, 0, before, -before}[rng.IntN(12)]
		start[i] = scale * []float64{0, 1e-7, 1, rng.NormFloat64()}[min(rng.IntN(14), 3)]
	}
	return "eig=" + settings.Format(eigenvalues...) + "&x0=" + settings.Format(start...) +
		"&m=" + oneOf(rng, "0", "1", "1", "1", "1", "2", "3", "full") + "&restart=" + oneOf(rng, "0", "0", "0", "0", "1") +
		"&cap=" + oneOf(rng, "", "", "", "", "1", "1.5", "70") + "&damping=" + oneOf(rng, "", "", "", "", "0.8", "0.5", "0.01") +
		"&bend=" + oneOf(rng, "", "", "", "0.3", "1")
}

func randomDisplay(rng *rand.Rand, last int) string {
	k := []int{rng.IntN(6), rng.IntN(6), rng.IntN(last + 1), last}[rng.IntN(4)]
	return "k=" + strconv.Itoa(k) + "&phase=" + oneOf(rng, "", "", "", "", "", "", "-0.8", "-0.5", "-0.1", "0", "0.1", "0.4", "0.6", "0.75", "0.9", "0.95") +
		"&highlight=" + oneOf(rng, "", "", "", "", "plain", "circle", "widest", "aa,bound", "step") +
		"&triangle=" + oneOf(rng, "", "", "step", "step", "widest") + "&conceal=" + oneOf(rng, "0", "0", "1") +
		"&" + oneOf(rng, "p=&q=", "p=&q=", "p=-0.8&q=110", "p=3&q=", "p=&q=-20") + "&mix=" + oneOf(rng, "", "-2", "1.3")
}

// claimsOnShow collects what the page says. The sweep's claim counts only once it is done.
func claimsOnShow(e *Explorer) []claim.Claim {
	v := e.View()
	claims := append(v.Run.Remarks(), v.Story(), v.Race())
	for _, kind := range panels.Kinds {
		if kind.Name != "directions" || e.sweep.Done() {
			claims = append(claims, kind.Draw(v, 200, 120).Claim)
		}
	}
	return slices.DeleteFunc(claims, func(c claim.Claim) bool { return c.Kind == claim.Nothing })
}

func unfilled(text string) bool {
	return strings.ContainsAny(text, "{}|") || strings.Contains(text, "NaN") || strings.Contains(text, "Inf") ||
		strings.Contains(text, "  ") || strings.HasPrefix(text, " ")
}

func TestEverySentenceIsTrueOfTheRun(t *testing.T) {
	rng := rand.New(rand.NewPCG(11, 11))
	problems := []string{
		"", "x0=0,0", "x0=1e-7,1", "x0=1e-308,1e-308", "lmin=0&cap=1", "lmin=0.7&lmax=0.9&m=2&bend=1", "lmin=0.7&lmax=0.9&bend=1&x0=2,3",
		"eig=0.4&bend=1", "steps=1", "steps=3", "lmin=-0.99999&lmax=0.99999&steps=700", "lmin=0.998&lmax=0.999&damping=0.01&cap=1",
		"eig=0.2,0.8&x0=3,1&cap=1.5&bend=1&m=2", "eig=0.1,0.7&x0=2,1&bend=1",
		"skew=0.2", "lmin=-0.2&lmax=0.4&skew=1.5", "lmin=-0.95&lmax=-0.9&skew=3&highlight=plain", "lmin=-0.3&lmax=0.3&skew=1.02&m=0&steps=5000",
		"lmin=0.1&lmax=0.9&skew=1.6&steps=40&damping=0.9",
	}
	searched := map[int]bool{0: true, slices.Index(problems, "skew=0.2"): true, len(problems): true, len(problems) + 1: true}
	problems = append(problems, "eig=0.9,0.92,0.93", "eig=0,0.1,0.2,0.99")
	named := len(problems)
	for range 300 {
		problems = append(problems, randomProblem(rng))
	}
	for range 200 {
		problems = append(problems, randomProblem(rng)+"&skew="+oneOf(rng, "0.05", "-0.2", "0.4", "-0.7", "1.1", "-1.4", "4"))
	}
	var seen, faults [claim.Kinds]int
	for i, problem := range problems {
		e := open(t, problem)
		if i >= named && (i%6 > 0 || e.run.Depth > 3) { // sweeps are slow
			e.Edit(settings.Changes{"panels": "lemma"})
		}
		if searched[i] {
			e.Edit(settings.Changes{"panels": "directions,depths"})
		}
		finish(t, e)
		truth, heard := newOracle(&e.run), map[claim.Claim]bool{}
		for round := range 6 {
			display := "k=" + strconv.Itoa(e.run.Sines().K) // the widest step comes first
			if round > 0 {
				display, e.flow = randomDisplay(rng, e.run.Last()), []float64{0, 0, 0, 0, 0, 0.5, -0.5}[rng.IntN(7)]
			}
			e.Edit(settings.Split(display))
			for _, c := range claimsOnShow(e) {
				if heard[c] {
					continue
				}
				h := hearing{truth, e.View(), c.String(), c.K, func(why string) {
					if faults[c.Kind]++; faults[c.Kind] <= 3 {
						t.Errorf("#%s&%s says %q: %s", problem, display, c, why)
					}
				}}
				h.holds(!unfilled(c.String()), !unfilled(c.Brief()))
				if seen[c.Kind], heard[c] = seen[c.Kind]+1, true; checks[c.Kind] != nil {
					checks[c.Kind](h)
				}
			}
			for name, text := range e.readouts(e.View()) {
				if text == "" || unfilled(text) {
					t.Errorf("#%s&%s has the %s %q", problem, display, name, text)
				}
			}
		}
	}
	for kind := claim.Nothing + 1; kind < claim.Kinds; kind++ {
		if seen[kind] == 0 || checks[kind] == nil {
			t.Errorf("%q was seen %d times; has a check: %v", claim.Of(kind), seen[kind], checks[kind] != nil)
		}
	}
}

func TestEveryKindHasWordsWithNoSlotUnfilled(t *testing.T) {
	for kind := claim.Nothing + 1; kind < claim.Kinds; kind++ {
		c := claim.At(kind, 3, 1, 2, 3).By("AA(1)")
		if unfilled(c.String()) || unfilled(c.Brief()) || !strings.HasSuffix(c.String(), ".") || c.Brief() == "" {
			t.Errorf("kind %d reads %q, or %q in brief", kind, c, c.Brief())
		}
	}
}

func TestEveryPresetsNoteIsTrue(t *testing.T) {
	notes := map[string]func(h hearing){
		"stall": func(h hearing) {
			h.says("AA(1) shrinks by exactly ‖W‖ a step, no better than the plain iteration. Set the depth to 2…escapes")
			for k := range 20 {
				h.holds(math.Abs(length(h.f[k+1])/length(h.f[k])-h.norm) < 1e-9)
			}
			deeper := h.Problem
			deeper.Depth = 2
			h.holds(h.count(h.x) >= h.count(h.plain), linear.Solve(deeper).Last() <= 3)
		},
		"scalar": func(h hearing) {
			h.says("the circle is a point, w₀ = |w|/(2 − w), and AA(1) finishes in two steps")
			h.holds(h.low == h.high, math.Abs(h.w0-h.norm/(2-h.high)) < 1e-4, h.count(h.x) == 2)
		},
		"tight": func(h hearing) {
			h.says("across step # the residual shrinks by #, which is #% of the bound w₀‖W‖ = #", h.step(0), h.twoSteps(), 100*h.twoSteps()/(h.w0*h.norm), h.w0*h.norm)
			h.holds(strings.Contains(h.text, "Tight") == (h.twoSteps() >= 0.9*h.w0*h.norm), h.Bend == 0)
			for k := 2; k < h.last; k++ {
				h.holds(!h.view.Run.Steps[k].Framed || length(h.f[k+1])/length(h.f[k-1]) <= h.twoSteps()+1e-6)
			}
		},
		"w1": func(h hearing) {
			h.says("five eigenvalues…w₀ is barely under ‖W‖, and Q now lies inside the disc")
			_, pastCircle := h.stage(h.k)
			h.holds(len(h.Start) == 5, h.w0 < h.norm, h.w0 > 0.97*h.norm, pastCircle < 0)
		},
		"w2": func(h hearing) {
			h.says("#, and # eigenvalues drawn between −0.9 and 0.9. The bound falls between", h.low, float64(len(h.Start)-1))
			bound := math.Sqrt(h.w0 * h.norm)
			h.holds(floats.Norm(h.Eigenvalues[1:], math.Inf(1)) <= 0.9, h.rate() < bound, bound < h.norm)
		},
		"rotation": func(h hearing) {
			h.says("A quarter turn, scaled by #…the eigenvalues are ±#i", h.norm, h.radius)
			h.holds(math.Abs(floats.Dot(h.plain[0], h.plain[1])) < 1e-15, h.low == 0, h.high == 0, h.count(h.x) < h.count(h.plain))
		},
		"shear": func(h hearing) {
			h.says("both eigenvalues are #. But ‖W‖ is over 1…error and the residual up before they shrink", h.radius)
			h.holds(math.Abs(h.skew-(h.high-h.low)/2) < 1e-12, h.norm > 1, length(h.x[1]) > 1.1*length(h.x[0]), length(h.f[1]) > 1.1*length(h.f[0]))
			h.holds(h.solves(h.x[h.last]), h.solves(h.plain[len(h.plain)-1]))
		},
		"model1": func(h hearing) {
			h.says("# eigenvalues of Tyler’s Jacobian on the paper’s Data Model 1…the faster at every depth", float64(len(h.Start)))
			h.holds(slices.Equal(h.Eigenvalues, sampleSpectrum(t, problems.Model1)), h.restartWins(8, byMargin(0.02)) == 8)
			h.says("From depth 5…weights pass 100,000")
			for _, f := range h.view.Depths.Found {
				h.holds(f.Restart || f.Depth < 5 || floats.Norm(slices.Concat(h.solve(f).alpha...), math.Inf(1)) > 1e5)
			}
		},
		"model2": func(h hearing) {
			h.says("# eigenvalues of Tyler’s Jacobian on the paper’s Data Model 2…up to depth 4…much the slower", float64(len(h.Start)))
			h.holds(slices.Equal(h.Eigenvalues, sampleSpectrum(t, problems.Model2)), h.restartWins(4, byMargin(-0.1)) == 0)
		},
	}
	for _, preset := range linear.Presets {
		origins := []string{"eig=0.9,0.1,-0.5&m=3&restart=1&cap=1&damping=0.7&bend=1&k=0&phase=0.3&skew=1", "", "lmin=0", "skew=0.2", "skew=1"}
		if preset.Panel == "depths" { // each search takes seconds
			origins = origins[:1]
		} else if preset.Name == "tight" {
			origins = append(origins, "lmin=0.85&lmax=0.9", "eig="+settings.Format(sampleSpectrum(t, problems.Model1)...))
		}
		for _, from := range origins {
			e := open(t, from)
			e.Edit(settings.Changes{"panels": "lemma"})
			e.Preset(preset.Name)
			finish(t, e)
			h := hearing{newOracle(&e.run), e.View(), e.note, e.View().K, func(why string) { t.Errorf("%s from %q says %q: %s", preset.Name, from, e.note, why) }}
			if h.holds(notes[preset.Name] != nil, h.Name() == "AA(1)", !strings.Contains(e.note, "%!")); notes[preset.Name] != nil {
				notes[preset.Name](h)
			}
		}
	}
}

// sampleSpectrum is the largest of a data model's distinct eigenvalues, and 23 spread evenly over the rest.
func sampleSpectrum(t *testing.T, model problems.Problem) (sample []float64) {
	instance, err := model.New(t.Context(), 1)
	if err != nil {
		t.Fatal(err)
	}
	eigenvalues, err := instance.(*problems.Tyler).Eigenvalues()
	if err != nil {
		t.Fatal(err)
	}
	for i, x := range eigenvalues {
		eigenvalues[i] = linear.Round(x, 4)
	}
	eigenvalues = slices.Compact(eigenvalues)
	for i := range 23 {
		sample = append(sample, eigenvalues[i*(len(eigenvalues)-2)/22])
	}
	return append(sample, eigenvalues[len(eigenvalues)-1])
}
