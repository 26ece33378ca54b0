// Package study answers one question about a fixed-point problem: will AA help, and by how much?
// A [Subject] is the problem, and a [Study] races methods on it and looks at its Jacobian.
package study

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/formula"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/gallery"
	"github.com/andersonlab/andersonlab/internal/matrix"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// The kinds of subject that are not in the gallery.
const (
	Formulas = "formulas"
	Matrix   = "matrix"
	Program  = "program" // only outside a browser
)

// Files holds what a link cannot: the reader's matrix with the bytes of a right-hand side, or their program, and a long start.
type Files struct {
	Matrix  *matrix.Matrix
	Name    string
	RHS     []byte
	Program func(dst, x []float64) error
	Start   []float64
}

// A Subject is a map and a start, with what is known about them.
type Subject struct {
	Kind                 string // a key of the gallery, [Formulas] or [Matrix]
	Title, Story, Source string
	Driver               *iterate.Driver // through which all of a study evaluates the map
	Start                []float64
	firstResidual        []float64
	rounding             *roundingWatch // of a program

	Instance gallery.Instance // of a problem in the gallery
	Formulas *formula.Map     // of typed formulas
}

// A Fault is input that cannot be used.
type Fault struct {
	Key string // the setting, or "matrix" or "rhs" for a file
	Err error
}

func (f *Fault) Error() string { return f.Key + ": " + f.Err.Error() }
func (f *Fault) Unwrap() error { return f.Err }

// ErrStartLength is the fault of a start that belongs to a problem of another size.
var ErrStartLength = errors.New("it needs one number for each unknown, or one for all")

// KindOf is the kind of subject that some settings ask for.
func KindOf(values settings.Values) string {
	if values.Has("map") {
		return Formulas
	}
	return values.Word("problem")
}

// NewSubject makes the subject that some settings ask for. Its error is a [*Fault].
func NewSubject(values settings.Values, files Files) (s Subject, err error) {
	x0 := files.Start
	if x0 == nil {
		x0 = values.Numbers("x0")
	}
	switch kind := KindOf(values); kind {
	case Program:
		story := "This is your own map, with " + english.Counted(len(x0), "unknown") + "."
		s = Subject{Kind: Program, Title: files.Name, Story: story, Start: x0, rounding: new(roundingWatch)}
		s.Driver = iterate.DriveFunc(s.rounding.over(files.Program))
	case Formulas:
		s, err = fromFormulas(values.Word("map"))
	case Matrix:
		s, err = fromMatrix(files, values.Word("split"), values.Number("weight"))
	default:
		p := gallery.All[slices.IndexFunc(gallery.All, func(p gallery.Problem) bool { return p.Key == kind })]
		instance := p.New(values)
		s = Subject{Kind: kind, Title: p.Title, Story: p.Story, Source: p.SourceAt(values), Driver: iterate.Drive(instance), Start: instance.Start(), Instance: instance}
	}
	if err != nil {
		return s, err
	}
	s.Driver.Budget = values.Int("budget")
	return s, s.startAt(x0)
}

func fromFormulas(text string) (Subject, error) {
	parsed, err := formula.Parse(text)
	if err != nil {
		return Subject{}, &Fault{"map", err}
	}
	s := Subject{
		Kind: Formulas, Title: "Your formulas", Story: "Understood as " + strings.Join(parsed.Understood(), "; ") + ".",
		Driver: iterate.Drive(parsed), Start: slices.Repeat([]float64{0.5}, parsed.Dim()), Formulas: parsed,
	}
	if affine, ok := parsed.Affine(); ok {
		s.Driver = iterate.Drive(affine)
	}
	return s, nil
}

var splitReadings = map[string]string{
	"none":         "W in x ← Wx + b",
	"jacobi":       "A in Ax = b, and solved by Jacobi’s iteration",
	"gauss-seidel": "A in Ax = b, and solved by Gauss–Seidel sweeps",
	"richardson":   "A in Ax = b, and solved by Richardson’s iteration",
}

func fromMatrix(files Files, split string, weight float64) (s Subject, err error) {
	n := files.Matrix.Size()
	b, aboutB := slices.Repeat([]float64{1}, n), "Every entry of b is 1."
	if files.RHS != nil {
		if b, err = matrix.ReadVector(files.RHS, n); err != nil {
			return s, &Fault{"rhs", err}
		}
		aboutB = "The right-hand side b is yours."
	}
	q, err := files.Matrix.Iteration(split, b, weight)
	if err != nil {
		return s, &Fault{"matrix", err}
	}
	reading := splitReadings[split]
	if split != "none" && weight != 1 {
		reading += " with the weight " + settings.Format(weight)
	}
	story := fmt.Sprintf("This is %s, read as %s. %s", files.Matrix.Describe(), reading, aboutB)
	return Subject{Kind: Matrix, Title: files.Name, Story: story, Driver: iterate.Drive(q), Start: make([]float64, n)}, nil
}

// startAt replaces the usual start by the reader's, if there is one, and checks that the map can take it.
func (s *Subject) startAt(x0 []float64) error {
	switch n := len(s.Start); len(x0) {
	case 0:
	case 1, n:
		s.Start = slices.Repeat(x0, n/len(x0))
	default:
		return &Fault{"x0", fmt.Errorf("the start has %d numbers and the problem has %s; %w", len(x0), english.Counted(n, "unknown"), ErrStartLength)}
	}
	if s.firstResidual = s.residual(s.Start); s.Failure() != nil {
		return s.Failure()
	} else if !vector.Finite(vector.Norm(s.firstResidual)) {
		return &Fault{"x0", errors.New("the map has no finite value at the start, so choose another")}
	}
	return nil
}

// Failure is the error of a map that has failed or been interrupted. A spent budget is none.
func (s Subject) Failure() error {
	switch err := s.Driver.Err(); {
	case errors.Is(err, context.Canceled):
		return errors.New("the race was interrupted")
	case !errors.Is(err, iterate.ErrBudget):
		return err
	}
	return nil
}

// residual is q(x) − x. It is NaN if the driver refuses, and the next run or product then finds out why.
func (s Subject) residual(x []float64) []float64 {
	f := make([]float64, len(x))
	if s.Driver.Evaluate(context.Background(), f, x) != nil {
		return slices.Repeat([]float64{math.NaN()}, len(x))
	}
	return vector.Sub(f, f, x)
}

// Affine reports whether the map is Wx + b.
func (s Subject) Affine() bool { return s.Driver.IsAffine() }

// otherStart draws a start like the subject's own: within half its distance from the solution, if that is known.
// For a nonlinear map each entry keeps its sign, as a population or a variance must.
func (s Subject) otherStart(random *rand.Rand, solution []float64) []float64 {
	if s.Instance != nil {
		return s.Instance.RandomStart(random)
	}
	x, spread := slices.Clone(s.Start), 0.0
	if solution != nil {
		spread = distance(x, solution) / math.Sqrt(float64(len(x))) / 2
	}
	if spread == 0 {
		spread = 0.25
	}
	for i := range x {
		reach := spread
		if x[i] != 0 && !s.Affine() {
			reach = min(spread, 0.9*math.Abs(x[i]))
		}
		x[i] += reach * (2*random.Float64() - 1)
	}
	return x
}

func distance(a, b []float64) float64 { return vector.Norm(vector.Sub(make([]float64, len(a)), a, b)) }
