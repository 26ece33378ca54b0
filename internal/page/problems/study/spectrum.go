package study

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/jacobian"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// differenceError is about the error of a Jacobian from differences.
const differenceError = 1e-8

// measure finds the Jacobian's eigenvalues.
func (s *Study) measure(ctx context.Context) error {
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
	j := jacobian.At(s.Map, at)
	spectrum, err := j.Spectrum(ctx)
	if err != nil {
		s.spectrumErr = err
		return ctx.Err()
	}
	if s.borderline, err = s.isBorderline(ctx, spectrum); err != nil {
		return err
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
	if math.Abs(gap) < differenceError {
		return true, nil
	}
	if -spectrum.Min > spectrum.Max {
		slowest = spectrum.Min
	}
	nearer := s.residual(s.Solution)
	for i, x := range s.Solution {
		nearer[i] = x + nearer[i]/(1-slowest)
	}
	again, err := jacobian.At(s.Map, nearer).Spectrum(ctx)
	return err == nil && math.Abs(again.Radius-spectrum.Radius) > math.Abs(gap)/4, ctx.Err()
}

// hasKink reports whether the map's slopes at the solution disagree, between two sides or two scales.
func (s *Study) hasKink() bool {
	n := len(s.Solution)
	way, here := make([]float64, n), s.residual(s.Solution)
	for i, x := range s.Solution {
		way[i] = cmp.Or(max(math.Abs(x), math.Abs(x-s.Start[i])), 1) / math.Sqrt(float64(i+1))
	}
	var first []float64
	for _, h := range [...]float64{1e-6, -1e-6, 1e-7, -1e-7} {
		x := slices.Clone(s.Solution)
		vector.AddScaled(x, h, way)
		slope := make([]float64, n)
		vector.AddScaledDifference(slope, 1/h, s.residual(x), here)
		switch size := vector.Norm(slope); {
		case !vector.Finite(size): // outside the map's domain
		case first == nil:
			first = slope
		case distance(slope, first) > 0.02*(size+vector.Norm(way)):
			return true
		}
	}
	return false
}
