package study

import (
	"cmp"
	"context"
	"math/cmplx"
	"slices"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// findSolution takes the plain iteration's fixed point if it has one, or the one it is heading for,
// since that is the one that the reader's own code finds. If no lane converged, a nonlinear map gets
// a few more tries: its Jacobian needs a solution.
func (s *Study) findSolution(ctx context.Context) error {
	lanes := s.everyLane()
	if s.Plain.Ending() == Slow && !s.Affine() { // every lane may have leapt to another
		goal := iterate.Goal{Evaluations: max(s.Goal.Evaluations, 100)} // with the default tolerance
		scout, err := s.runAlone(ctx, 1, s.Plain.Run.X, goal)
		if err != nil {
			return err
		}
		lanes = append(lanes, scout)
	}
	s.adoptSolution(lanes)
	for _, depth := range s.depthsToTry()[1:] {
		if s.Solution != nil || s.Affine() {
			break
		}
		scout, err := s.runAlone(ctx, depth, s.Start, s.Goal)
		if err != nil {
			return err
		}
		s.adoptSolution([]*Lane{scout})
	}
	s.markStrays()
	return nil
}

// adoptSolution takes the point of the first lane that converged, or of the nearest to a plain run that is still falling.
func (s *Study) adoptSolution(lanes []*Lane) {
	lanes = slices.DeleteFunc(slices.Clone(lanes), func(l *Lane) bool { return !l.Trace().Converged() })
	if len(lanes) == 0 {
		return
	}
	chosen := lanes[0]
	if last := s.Plain.Run.X; s.Plain.Ending() == Slow {
		chosen = slices.MinFunc(lanes, func(a, b *Lane) int { return cmp.Compare(distance(a.Run.X, last), distance(b.Run.X, last)) })
	}
	s.Solution = chosen.Run.X
}

// repelsPlain reports whether a nonlinear map's solution is clearly unstable, so that a plain run may be bound for another.
func (s *Study) repelsPlain() bool {
	return !s.Affine() && s.Spectrum != nil && !s.borderline && s.Spectrum.RadiusKnown() && s.Spectrum.Radius > 1+max(differenceError, s.Spectrum.Doubt)
}

func (s *Study) markStrays() {
	s.Plain.repelled = s.repelsPlain()
	for _, lane := range s.everyLane() {
		lane.elsewhere = lane.Trace().Converged() && !s.isSolution(lane.Run, s.Start)
	}
}

// isSolution reports whether a run that converged from x0 found the study's fixed point. Two runs can stop
// well apart where the map is nearly flat, so the test is whether the residual rises between them.
func (s *Study) isSolution(run *iterate.Run, x0 []float64) bool {
	if s.Solution == nil {
		return true
	}
	x := run.X
	apart := distance(x, s.Solution) / (vector.Norm(s.Solution) + max(distance(s.Start, s.Solution), distance(x0, s.Solution)))
	if s.Affine() { // which has other fixed points only if W has the eigenvalue 1
		isOne := func(z complex128) bool { return cmplx.Abs(z-1) < 1e-9 }
		return !(apart > 1e-4 && s.Spectrum != nil && slices.ContainsFunc(s.Spectrum.Eigenvalues, isOne))
	}
	if !(apart > 1e-6) {
		return true
	}
	between := slices.Clone(x)
	vector.AddScaledDifference(between, 0.382, s.Solution, x) // not halfway, where symmetry often puts a third
	return apart < 0.1 && vector.Norm(s.residual(between)) <= 100*s.Goal.Relative*max(s.Plain.Run.Residuals[0], run.Residuals[0])
}
