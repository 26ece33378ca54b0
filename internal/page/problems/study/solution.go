package study

import (
	"context"
	"math"
	"math/cmplx"
	"slices"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/stopping"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// findSolution takes the fixed point that the plain iteration reaches, since that is what the reader's
// own code finds. The guarded lane nearly always has it too, and to more digits.
func (s *Study) findSolution(ctx context.Context) error {
	witness := s.Plain
	if ending := s.Plain.Ending(); !s.Affine() && (ending == iterate.Slow || ending == iterate.Rising) {
		witness = &Lane{Method: methods.Auto{}} // to see where it is heading
		s.start(witness, s.Plain.Run.X)
		if err := s.finish(ctx, witness); err != nil {
			return err
		}
	}
	s.adoptSolution(append([]*Lane{s.Auto, witness}, s.Lanes...)...)
	if !s.Affine() && witness.Run.Converged() && !s.isSolution(witness.Run) {
		// Where the residual only fades away, every run stops at another point. So a lane must agree.
		s.adoptSolution(witness)
		if !slices.ContainsFunc(s.everyLane(), func(l *Lane) bool { return l.Trace().Converged() && s.isSolution(l.Run) }) {
			s.adoptSolution(s.everyLane()[1:]...)
		}
	}
	return nil
}

// adoptSolution takes the point of the first lane that converged.
func (s *Study) adoptSolution(lanes ...*Lane) {
	if i := slices.IndexFunc(lanes, func(l *Lane) bool { return l.Trace().Converged() }); i >= 0 {
		run := lanes[i].Run
		s.Solution, s.solutionResidual = run.X, visibleLength(run.F, run.X)
	}
}

// Repels reports whether the solution is clearly unstable, so that the plain iteration moves away from it.
func (s *Study) Repels() bool {
	return s.Solution != nil && s.Spectrum != nil && !s.borderline && s.Spectrum.RadiusKnown() &&
		s.Spectrum.Radius > 1+max(differenceError, s.Spectrum.Doubt)
}

// markPlain notes where a plain run from x0 is bound. An affine map has no other fixed point to go to.
func (s *Study) markPlain(l *Lane, x0 []float64) {
	l.repelled = s.Repels() && !s.Affine()
	l.nearing = s.Solution != nil && !s.Repels() && distance(l.Run.X, s.Solution) < distance(x0, s.Solution)
}

func (s *Study) markStrays() {
	s.markPlain(s.Plain, s.Start)
	for _, lane := range s.everyLane() {
		lane.elsewhere = lane.Trace().Converged() && !s.isSolution(lane.Run)
	}
}

// isSolution reports whether a run that converged found the study's fixed point. Two runs can stop
// well apart where the map is nearly flat, so the test is whether the residual rises between them.
func (s *Study) isSolution(run *iterate.Run) bool {
	if s.Solution == nil {
		return true
	}
	travel, apart := distance(s.Start, s.Solution), 0.0
	for i, x := range s.Solution {
		if gap := math.Abs(stopping.Visible((run.X[i]-x)/1000, x)) * 1000; gap > 0 {
			apart = max(apart, gap/min(travel, max(math.Abs(x), 1)))
		}
	}
	if s.Affine() { // which has other fixed points only if W has the eigenvalue 1
		return !(apart > 1e-4 && s.hasEigenvalueOne(1e-9))
	}
	if !(apart > 1e-6) {
		return true
	}
	// On a line of fixed points the residual does not rise between two. But the plain run shows how far a residual can mislead.
	residuals := s.solutionResidual + visibleLength(run.F, run.X)
	if apart > 0.1 && travel > 0 || s.Plain.Run.Converged() && distance(run.X, s.Solution)*(1-finalRate(s.Plain.Trace())) > 1000*residuals {
		return false
	}
	between := slices.Clone(run.X)
	vector.AddScaledDifference(between, 0.382, s.Solution, run.X) // not halfway, where symmetry often puts a third
	return !(visibleLength(s.residual(between), between) > 100*residuals)
}

func (s *Study) hasEigenvalueOne(within float64) bool {
	return s.Spectrum != nil && slices.ContainsFunc(s.Spectrum.Eigenvalues, func(z complex128) bool { return cmplx.Abs(z-1) < within })
}

// visibleLength is that of a residual, less its entries that may be only rounding.
func visibleLength(f, x []float64) (length float64) {
	for i, entry := range f {
		length = math.Hypot(length, stopping.Visible(entry, x[i]))
	}
	return length
}

// SolutionDigits is how many significant digits show the solution: ten, and more if they would all go to an offset.
func (s *Study) SolutionDigits() int {
	travel := distance(s.Start, s.Solution)
	if offset := vector.Norm(s.Solution) / travel; offset > 1000 && travel > 0 {
		return min(15, 10+int(math.Log10(offset)))
	}
	return 10
}
