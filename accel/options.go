package accel

import (
	"fmt"

	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// Values of [Options.Depth] that are not a count.
const (
	// AutoDepth keeps as many of the latest points as are of use, up to 500. It keeps fewer where
	// they would take over 256 MB.
	AutoDepth = anderson.AutoDepth
	// FullMemory never lets a point leave the window because of its age.
	FullMemory = anderson.FullMemory
)

// Options chooses the method and when [Solver.Solve] stops. The zero value is the plain
// iteration with the default tolerances.
type Options struct {
	// Depth is m: a step combines up to m + 1 points. 0 is the plain iteration.
	Depth int
	// Restart drops the whole history once the window has been full, instead of sliding it.
	Restart bool
	// Damping is γ, in (0, 1]. 0 means 1, no damping.
	Damping float64
	// Cap is C₀ ≥ 1, a limit on every |α_j|. The constrained problem is solved exactly.
	// 0 means no limit.
	Cap float64

	// Unguarded is the paper's method as it is printed. It can converge to a fixed point that the
	// plain iteration moves away from.
	Unguarded bool
	// Safeguard also rejects an accelerated point whose merit has risen or is not finite. The solver
	// then takes the plain step from the point before it, and forgets its history.
	Safeguard bool
	// Merit is what Safeguard watches. It is called at most once per evaluation, with the point and
	// its image. nil means the residual's norm.
	Merit func(x, qx []float64) float64

	// AbsTol and RelTol stop Solve at ‖f_k‖ ≤ AbsTol + RelTol ‖f₀‖. If both are 0, RelTol is 1e-12.
	// With a RelTol each unknown must settle as well: see the package's section on stopping.
	AbsTol, RelTol float64
	// MaxEvaluations limits Solve's calls of the map. 0 means 1,000.
	MaxEvaluations int
	// Observer, if set, is called by Solve after each evaluation, but for those behind [Result.Repels].
	Observer func(Observation)
}

// An OptionError reports an argument of [New] that is out of range.
type OptionError struct {
	Option string // a field of Options, or "n"
	Value  any
	Want   string
}

func (e *OptionError) Error() string {
	return fmt.Sprintf("accel: %s is %v, but must be %s", e.Option, e.Value, e.Want)
}

// check is written so that NaN fails every test.
func (o Options) check() error {
	for _, rule := range []struct {
		holds bool
		OptionError
	}{
		{o.Depth >= 0 || o.Depth == AutoDepth, OptionError{"Depth", o.Depth, "0 or more, or AutoDepth"}},
		{o.Damping >= 0 && o.Damping <= 1, OptionError{"Damping", o.Damping, "in (0, 1], or 0 for none"}},
		{o.Cap == 0 || o.Cap >= 1, OptionError{"Cap", o.Cap, "at least 1, or 0 for none"}},
		{o.Safeguard || o.Merit == nil, OptionError{"Safeguard", false, "true when Merit is set"}},
		{o.AbsTol >= 0 && vector.Finite(o.AbsTol), OptionError{"AbsTol", o.AbsTol, "finite and 0 or more"}},
		{o.RelTol >= 0 && vector.Finite(o.RelTol), OptionError{"RelTol", o.RelTol, "finite and 0 or more"}},
		{o.MaxEvaluations >= 0, OptionError{"MaxEvaluations", o.MaxEvaluations, "0 or more"}},
	} {
		if !rule.holds {
			return &rule.OptionError
		}
	}
	return nil
}
