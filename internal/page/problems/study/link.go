package study

import (
	"context"
	"math"
	"slices"
	"strconv"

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
	if aa := s.AA.Method.(methods.Anderson); s.lane("aa1") == nil && pictureRank(s.AA) > 1 {
		link += "&m=" + strconv.Itoa(aa.Depth)
	}
	if longest > 200 {
		link += "&steps=" + strconv.Itoa(explorerSteps)
	}
	return link + "&tolerance=" + settings.Format(s.Goal.Relative), nil
}

// AboutLink says what the explorer's link opens, or why there is none though the theorem applies.
func (s *Study) AboutLink() string {
	switch {
	case !s.linkSought || s.Coverage() < EveryStep || s.Plain.Run.Residuals[0] == 0:
		return ""
	case s.Link == "":
		return "An eigenvalue is too near ±1 for the explorer."
	case s.Affine():
		return "It is a model of this run, made by Lanczos steps from the first residual."
	}
	return "It is a linear model of this run, made by Lanczos steps from the first residual, and leaves out what is nonlinear."
}
