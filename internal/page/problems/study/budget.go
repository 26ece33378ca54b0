package study

import (
	"context"
	"math"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// A budget is spent in order of worth: the guarded solve, enough plain steps to estimate their count,
// the eigenvalues and the link, and then the rivals.

func (s *Study) left() int { return s.Driver.Budget - s.Driver.Spent }

// advanceWhile runs a lane until it is done, or is told to wait.
func advanceWhile(ctx context.Context, l *Lane, goesOn func(evaluations int) bool) error {
	for ctx.Err() == nil && l.Run != nil && !l.Run.Done() && goesOn(l.Run.Evaluations()) {
		l.Run.Advance()
	}
	return ctx.Err()
}

// solveFirst finds the answer, and what it gains. The plain iteration gets a quarter of what is left, or up to half if that may finish it,
// and always enough to show whether it is clearly the slower.
func (s *Study) solveFirst(ctx context.Context) error {
	if err := s.finish(ctx, s.Auto); err != nil {
		return err
	}
	s.radiusEstimate, _ = s.history.Radius()
	left := s.left()
	return advanceWhile(ctx, s.Plain, func(made int) bool {
		return made < max(left/4, 8) || s.isTooEarly() || made < left/2 && s.plainEstimate() > 0 && s.plainEstimate() <= left/2
	})
}

// isTooEarly reports whether the plain iteration is unfinished, and might yet have done nearly as well as guarded AA.
func (s *Study) isTooEarly() bool {
	ending := s.Plain.Ending()
	isUnfinished := ending == iterate.Running || ending == iterate.BudgetSpent || ending == iterate.MapFailed
	return isUnfinished && s.Auto.Solves() && float64(s.Plain.Run.Evaluations()) < worthHaving*float64(s.Auto.Run.Evaluations())
}

// giveRivalsATurn lets each in turn try to come near the guarded lane. Run level, all would be cut short.
func (s *Study) giveRivalsATurn(ctx context.Context) error {
	for _, lane := range append([]*Lane{s.AA}, s.Lanes...) {
		if err := advanceWhile(ctx, lane, func(made int) bool { return lane != s.Plain && made < 2*s.Auto.Trace().Evaluations() }); err != nil {
			return err
		}
	}
	return nil
}

// spectrumCost is the least number of evaluations that the eigenvalues take.
func (s *Study) spectrumCost() int {
	products := min(len(s.Start), 150)
	if s.Affine() {
		return products
	}
	return 2*products + 4
}

// plainEstimate is how many evaluations the plain iteration would need in all, to two digits, or 0 if that cannot be told.
// Its own rate so far is too hopeful, since the fast directions fade first.
func (s *Study) plainEstimate() int {
	t := s.Plain.Trace()
	if t.Evaluations() < 8 || !falling(t) {
		return 0
	}
	radius := s.radiusEstimate
	if s.Spectrum != nil && s.Spectrum.RadiusKnown() {
		radius = s.Spectrum.Radius
	}
	rate := max(finalRate(t), radius)
	count := float64(t.Evaluations()) + max(1, math.Log(s.Goal.Relative/t.Relative(t.Last()))/math.Log(rate))
	if !(rate < 1 && count < 1e9) {
		return 0
	}
	unit := math.Pow10(max(0, int(math.Log10(count))-1))
	return int(math.Ceil(count/unit) * unit)
}

// aboutEstimatedCount follows the advice, if the plain iteration was not run to its end.
func (s *Study) aboutEstimatedCount() string {
	if ending, count := s.Plain.Ending(), s.plainEstimate(); count > 0 && (ending == iterate.BudgetSpent || ending == iterate.MapFailed) {
		return " From its rate, the plain iteration would need an estimated " + english.Counted(count, "evaluation") + "."
	}
	return ""
}

// aboutEstimatedRadius follows the reason why there are no eigenvalues.
func (s *Study) aboutEstimatedRadius() string {
	if s.radiusEstimate == 0 || s.Driver.Err() == nil && !s.skipsSpectrum {
		return ""
	}
	return " From the guarded solve’s own steps, the spectral radius is estimated at " + Rate(s.radiusEstimate, s.radiusEstimate) + "."
}
