// Package linear is the explorer's problem, q(x) = Wx with W diagonal or any 2 × 2 matrix, and an optional
// nonlinear term: its settings, its runs, and what the paper's theorems say of them.
package linear

import (
	"math/rand/v2"
	"slices"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/diagonal"
	"github.com/andersonlab/andersonlab/internal/settings"
	"gonum.org/v1/gonum/floats"
)

// Limits of the explorer.
const (
	MaxEigenvalue = 0.99999
	// MaxDragged is as far as a slider or a handle takes an eigenvalue, since they move by thousandths.
	MaxDragged = 0.999
	// MaxDraggedSkew is the same for the skew.
	MaxDraggedSkew = 1.5
	MaxDimension   = 500
	MaxSteps       = 5000
)

// Settings declares what decides a run, and the step of it that is shown.
var Settings = settings.Table{
	{
		Key: "lmin", Default: "-0.4", Min: -MaxEigenvalue, Max: MaxEigenvalue,
		Help: "W = diag(lmin, lmax). A crossed pair is swapped",
	},
	{Key: "lmax", Default: "0.8", Min: -MaxEigenvalue, Max: MaxEigenvalue, Help: "The other eigenvalue"},
	{
		Key: "eig", Kind: settings.Numbers, Min: -MaxEigenvalue, Max: MaxEigenvalue, MaxCount: MaxDimension,
		Help:    "Eigenvalues, in place of lmin and lmax. Changing those then stretches the list",
		Control: settings.Control{Title: "Eigenvalues", Hint: "up to 500 (with a skew, W’s diagonal). Enter applies them"},
	},
	{
		Key: "x0", Kind: settings.Numbers, Min: -1e200, Max: 1e200, MaxCount: MaxDimension,
		Help:    "The start, one entry per eigenvalue. By default 0.2,1, or beyond two a fixed normal vector",
		Control: settings.Control{Title: "The start", Hint: "one entry per eigenvalue"},
	},
	{Key: "k", Kind: settings.Integer, Default: "6", Max: MaxSteps, Help: "The step shown, or the last if the run is shorter"},
	{
		Key: "m", Kind: settings.Integer, Default: "1", Max: methods.MaxDepth, Words: []string{"full"},
		Help:    "The depth. 0 is the plain iteration",
		Control: settings.Control{Title: "Depth", Symbol: "m", Word: "Full memory"},
	},
	{
		Key: "restart", Kind: settings.Flag, Default: "0", Help: "1 drops the history whenever the window has been full",
		Control: settings.Control{Title: "Restart"},
	},
	{
		Key: "damping", Default: "1", Min: 0.001, Max: 1, Help: "The damping γ",
		Control: settings.Control{Title: "Damping", Symbol: "γ", Step: 0.001, Slider: true},
	},
	{
		Key: "cap", Default: "none", Min: 1, Max: 1e12, Words: []string{"none"}, Help: "The limit C₀ on the size of each weight",
		Control: settings.Control{Title: "Cap on the weights", Symbol: "C<sub>0</sub>", Step: 0.1},
	},
	{
		Key: "steps", Kind: settings.Integer, Default: "500", Min: 1, Max: MaxSteps, Help: "The most steps of a run",
		Control: settings.Control{Title: "Most steps"},
	},
	{
		Key: "tolerance", Default: "1e-12", Min: 1e-15, Max: 1e-4, Help: "The residual, relative to the first, at which a run stops",
		Control: settings.Control{Title: "Tolerance"},
	},
	{
		Key: "bend", Default: "0", Max: 1, Help: "The strength ν of the nonlinear term",
		Control: settings.Control{Title: "Nonlinearity", Symbol: "ν", Step: 0.01, Slider: true},
	},
	{
		Key: "skew", Default: "0", Min: -100, Max: 100, Help: "W = [[lmin, −skew], [skew, lmax]]. It needs exactly two eigenvalues",
		Control: settings.Control{Title: "Skew", Symbol: "s", Step: 0.001, Slider: true, Reach: MaxDraggedSkew, Reversed: true},
	},
}

// A Problem is a map, a start and a method.
type Problem struct {
	Eigenvalues, Start []float64
	Options
}

// Options are a problem's single numbers.
type Options struct {
	methods.Anderson
	Skew        float64 // s in W = [[λ₁, −s], [s, λ₂]]
	SkewLeftOut bool    // the settings have a skew, but not two dimensions
	Bend        float64 // ν in q(x) = Wx + ν (1 − ‖W‖) (x∘x)/(1 + ‖x‖²)
	StepLimit   int     // a run is cut short after so many
	Tolerance   float64 // the residual, relative to the first, at which it stops
}

// Problem is what the settings ask to be run.
func (s Setup) Problem() Problem {
	p := Problem{s.eigenvalues(), s.Numbers("x0"), Options{
		Anderson:  methods.Anderson{Depth: s.Int("m"), Restart: s.Flag("restart"), Damping: s.Number("damping"), Cap: s.Number("cap")},
		Bend:      s.Number("bend"),
		StepLimit: s.Int("steps"),
		Tolerance: s.Number("tolerance"),
	}}
	if s.Word("m") == "full" {
		p.Depth = anderson.FullMemory
	}
	if p.Skew = s.Number("skew"); p.Skew != 0 && len(p.Eigenvalues) != 2 {
		p.Skew, p.SkewLeftOut = 0, true
	}
	if n := len(p.Eigenvalues); p.Start == nil && n > 2 {
		p.Start = normalStart[:n]
	} else if p.Start == nil {
		p.Start = []float64{0.2, 1}[2-n:]
	}
	return p
}

// normalStart is the default start beyond two dimensions. Links rely on it: it must never change.
var normalStart = func() []float64 {
	rng := rand.New(rand.NewPCG(2023, 11))
	start := make([]float64, MaxDimension)
	for i := range start {
		start[i] = Round(rng.NormFloat64(), 3)
	}
	return start
}()

// Equal reports whether two problems have the same run.
func (p Problem) Equal(other Problem) bool {
	return p.Options == other.Options && slices.Equal(p.Eigenvalues, other.Eigenvalues) && slices.Equal(p.Start, other.Start)
}

// Spectrum is that of γW + (1 − γ)I, or with skew of its symmetric part.
func (p Problem) Spectrum() geometry.Spectrum { return p.undamped().Damped(p.Damping) }

func (p Problem) undamped() geometry.Spectrum {
	return geometry.Spectrum{Min: floats.Min(p.Eigenvalues), Max: floats.Max(p.Eigenvalues)}
}

// Damped is an eigenvalue of W as the theory sees it.
func (p Problem) Damped(eigenvalue float64) float64 { return p.Damping*eigenvalue + (1 - p.Damping) }

// Undamped is the inverse of [Problem.Damped].
func (p Problem) Undamped(eigenvalue float64) float64 {
	return (eigenvalue - (1 - p.Damping)) / p.Damping
}

// Alone returns AA(1) on the map in one variable that has this slope at its fixed point, and is bent like the problem's.
func (p Problem) Alone(slope, start float64) Problem {
	options := Options{Anderson: methods.Anderson{Depth: 1, Damping: 1}, Bend: p.Bend, StepLimit: p.StepLimit, Tolerance: p.Tolerance}
	return Problem{[]float64{slope}, []float64{start}, options}
}

// ScalarMap returns q, for a problem in one variable.
func (p Problem) ScalarMap() func(x float64) float64 {
	q, image := p.unskewed(), []float64{0}
	return func(x float64) float64 {
		q.Apply(image, []float64{x})
		return image[0]
	}
}

func (p Problem) unskewed() diagonal.Map {
	return diagonal.Map{Eigenvalues: p.Eigenvalues, Bend: p.Bend * p.bendScale()}
}

// start prepares a method's run on the problem's map, and takes its step 0.
func (p Problem) start(method iterate.Method, watch func(*iterate.Run)) *iterate.Run {
	unskewed := p.unskewed()
	q, goal := iterate.Map(unskewed), iterate.Goal{Relative: p.Tolerance, NormAlone: true, Evaluations: p.StepLimit + 1}
	if p.Skew != 0 {
		q, goal.EndsRunaways = skewed{unskewed, p.Skew}, true
	}
	run, err := iterate.NewRun(iterate.Drive(q), method, p.Start, goal)
	if err != nil {
		panic(err) // the table of settings admits only valid options
	}
	run.Watch = watch
	run.Advance()
	return run
}
