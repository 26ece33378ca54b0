// Package linear is the explorer's problem, q(x) = Wx with W diagonal and an optional nonlinear
// term: its settings, its runs, and what the paper's theorems say of them.
package linear

import (
	"math"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/geometry"
	"gonum.org/v1/gonum/floats"
)

// A Method is a variant of Anderson acceleration. Its fields are those of [accel.Options].
type Method struct {
	Depth        int
	Restart      bool
	Damping, Cap float64
}

// Name is the method's name in the paper, such as AA(1).
func (m Method) Name() string {
	switch {
	case m.Depth == 0:
		return "AA(0)"
	case m.Depth == accel.FullMemory:
		return "AA(∞)"
	case m.Restart:
		return "restarted AA(" + strconv.Itoa(m.Depth) + ")"
	}
	return "AA(" + strconv.Itoa(m.Depth) + ")"
}

// A Problem is a map, a start and a method.
type Problem struct {
	Eigenvalues, Start []float64
	Bend               float64 // ν in q(x) = Wx + ν (1 − ‖W‖) (x∘x)/(1 + ‖x‖²)
	Method
}

// Equal reports whether two problems have the same run.
func (p Problem) Equal(other Problem) bool {
	return p.Method == other.Method && p.Bend == other.Bend &&
		slices.Equal(p.Eigenvalues, other.Eigenvalues) && slices.Equal(p.Start, other.Start)
}

// Spectrum is that of γW + (1 − γ)I, the matrix that the theory is about.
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

// A mapping evaluates a problem's map.
type mapping struct {
	eigenvalues []float64
	bend        float64 // ν (1 − ‖W‖)
}

func (p Problem) mapping() mapping {
	return mapping{p.Eigenvalues, p.Bend * (1 - p.undamped().Norm())}
}

func (q mapping) apply(dst, x []float64) {
	floats.MulTo(dst, q.eigenvalues, x)
	if q.bend == 0 {
		return
	}
	shrink := 1 / math.Hypot(1, length(x)) // applied before squaring, so that nothing overflows
	for i, xi := range x {
		dst[i] += q.bend * (xi * shrink) * (xi * shrink)
	}
}

// length is ‖v‖₂. gonum's guards against overflow with a division per entry, so it is the fallback.
func length(v []float64) float64 {
	if squared := floats.Dot(v, v); squared > 1e-250 && squared < 1e250 {
		return math.Sqrt(squared)
	}
	return floats.Norm(v, 2)
}
