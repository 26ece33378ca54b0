package study

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/jacobian"
	"github.com/andersonlab/andersonlab/internal/stopping"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// differenceError is about the least error of a Jacobian from differences.
const differenceError = 1e-8

// measure finds the Jacobian's eigenvalues.
func (s *Study) measure(ctx context.Context) error {
	if s.rounding.rounds() {
		s.spectrumErr, s.radiusEstimate = errRounds, 0
		return nil
	}
	at := s.Solution
	if s.Affine() {
		at = s.Start
	} else if at == nil {
		return nil
	}
	if s.Formulas != nil && !s.Affine() && s.hasKink() {
		s.spectrumErr = errors.New("the map seems to have no derivative at the solution")
		return nil
	}
	if cost := s.spectrumCost(); s.Driver.Budget > 0 && s.Driver.Err() == nil && cost > s.left() { // it could not finish
		s.skipsSpectrum, s.spectrumErr = true, fmt.Errorf("they are skipped, since they need at least %s and the budget leaves %d", english.Counted(cost, "evaluation"), s.left())
		return nil
	}
	j := jacobian.At(s.Driver, at)
	spectrum, err := j.Spectrum(ctx)
	if err != nil {
		s.spectrumErr = err
		return ctx.Err()
	}
	if s.borderline, err = s.isBorderline(ctx, spectrum); err != nil {
		s.spectrumErr = err
		return ctx.Err()
	}
	s.jacobian, s.Spectrum = j, &spectrum
	return nil
}

// isBorderline reports whether a symmetric Jacobian's radius may be 1 at the true fixed point. Runs on
// x ← sin x stop short of 0, where the slope is under 1; but the gap to 1 then changes by a good
// share of itself in one more Newton step along the slowest direction.
func (s *Study) isBorderline(ctx context.Context, spectrum jacobian.Spectrum) (bool, error) {
	if s.Affine() || !spectrum.Symmetric {
		return false, nil
	}
	gap, slowest := 1-spectrum.Radius, spectrum.Max
	if math.Abs(gap) < max(differenceError, spectrum.Doubt) {
		return true, nil
	}
	if -spectrum.Min > spectrum.Max {
		slowest = spectrum.Min
	}
	nearer := s.residual(s.Solution)
	for i, x := range s.Solution {
		nearer[i] = x + nearer[i]/(1-slowest)
	}
	again, err := jacobian.At(s.Driver, nearer).Spectrum(ctx)
	return err == nil && math.Abs(again.Radius-spectrum.Radius) > math.Abs(gap)/4, cmp.Or(ctx.Err(), s.Driver.Err())
}

// hasKink reports whether the map's slopes on the two sides of the solution disagree, and by as much
// over a step ten times as long. At a smooth bend the disagreement would grow with the step.
func (s *Study) hasKink() bool {
	n, here := len(s.Solution), s.residual(s.Solution)
	// The step must reach past the true fixed point, and stand out from the rounding.
	reach, way := min(1000*vector.Norm(here), 1e-7*distance(s.Solution, s.Start)), make([]float64, n)
	for i, x := range s.Solution {
		way[i] = cmp.Or(max(reach, 100*stopping.Rounding(math.Abs(x))), 1e-7) / math.Sqrt(float64(i+1))
	}
	slope := func(h float64) []float64 {
		x, result := slices.Clone(s.Solution), make([]float64, n)
		vector.AddScaled(x, h, way)
		vector.AddScaledDifference(result, 1/h, s.residual(x), here)
		return result
	}
	right, left, farRight, farLeft := slope(1), slope(-1), slope(10), slope(-10)
	for i := range way {
		gap, farGap := right[i]-left[i], farRight[i]-farLeft[i] // NaN outside the map's domain
		if math.Abs(gap) > 0.02*(math.Abs(right[i])+way[i]) && math.Abs(gap-farGap) < math.Abs(gap)/2 {
			return true
		}
	}
	return false
}

// RadiusInWords is the spectral radius with any doubt that its digits would show, or "not known".
func (s *Study) RadiusInWords() string {
	if s.Spectrum == nil || !s.Spectrum.RadiusKnown() {
		return "not known"
	}
	radius := Rate(s.Spectrum.Radius, s.Spectrum.Radius)
	if doubt := s.visibleDoubt(); doubt != "" {
		return radius + " ± " + doubt
	}
	return radius
}

// visibleDoubt is the radius's doubt, or empty if that rounds to 0.
func (s *Study) visibleDoubt() string {
	radius := s.Spectrum.Radius
	if doubt := Rate(s.Spectrum.Doubt, radius); doubt != Rate(0, radius) {
		return doubt
	}
	return ""
}
