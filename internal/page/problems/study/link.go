package study

import (
	"context"
	"math"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// The explorer's limits. Importing them would add the explorer to this page's program, so a test compares them.
const (
	explorerEigenvalue = 0.99999
	explorerSteps      = 5000
)

func (s *Study) findLink(ctx context.Context) (err error) {
	s.Link, err = s.explorerLink(ctx)
	s.linkSought = err == nil
	return err
}

// explorerLink writes a diagonal problem whose runs are nearly the race's, if the explorer can show one.
func (s *Study) explorerLink(ctx context.Context) (string, error) {
	if s.Coverage() < EveryStep || s.Spectrum.Radius > explorerEigenvalue || s.Plain.Run.Residuals[0] == 0 {
		return "", nil
	}
	longest, size := s.Plain.Run.Evaluations(), 24
	if longest > 200 {
		size = 200
	}
	eig, x0, err := s.jacobian.Model(ctx, s.residual(s.Start), size)
	if err != nil || slices.ContainsFunc(eig, func(x float64) bool { return math.Abs(x) > explorerEigenvalue }) {
		return "", ctx.Err()
	}
	link := "eig=" + settings.Format(eig...) + "&x0=" + settings.Format(x0...)
	if aa := s.AA.Method.(methods.Anderson); s.lane("aa1") == nil { // else the explorer's default is in the race
		link += "&m=" + depthSetting(aa)
	}
	if longest > 200 || s.Goal.Evaluations <= 500 {
		link += "&steps=" + strconv.Itoa(min(s.Goal.Evaluations-1, explorerSteps))
	}
	noticeable := min(0.01, (1-s.Spectrum.Radius)/2)
	s.modelIsNarrower = slices.Max(eig) < s.Spectrum.Max-noticeable || slices.Min(eig) > s.Spectrum.Min+noticeable
	return link + "&tolerance=" + settings.Format(s.Goal.Relative), nil
}

func depthSetting(aa methods.Anderson) string {
	switch {
	case aa.Depth == accel.FullMemory:
		return "full"
	case aa.Restart:
		return strconv.Itoa(aa.Depth) + "&restart=1"
	}
	return strconv.Itoa(aa.Depth)
}

// AboutLink says what the explorer's link opens, or why there is none though the theorem applies.
func (s *Study) AboutLink() string {
	switch {
	case !s.linkSought || s.Coverage() < EveryStep || s.Plain.Run.Residuals[0] == 0:
		return ""
	case s.Link == "":
		return "An eigenvalue is too near ±1 for the explorer."
	}
	about := "It is a model of this run, made by Lanczos steps from the first residual."
	if !s.Affine() {
		about = "It is a linear model of this run, made by Lanczos steps from the first residual, and leaves out what is nonlinear."
	}
	if s.modelIsNarrower {
		about += " Its circle is smaller, since that residual hardly involves an extreme eigenvalue."
	}
	return about
}
