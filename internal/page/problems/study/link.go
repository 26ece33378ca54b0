package study

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/diagonal"
	"github.com/andersonlab/andersonlab/internal/jacobian"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// The explorer's limits. Importing them would add the explorer to this page's program, so a test compares them.
const (
	explorerEigenvalue = 0.99999
	explorerSkew       = 100
	explorerSteps      = 5000
)

// FindLink makes the explorer's link, unless the race has had to for the sake of its budget.
func (s *Study) FindLink(ctx context.Context) (err error) {
	if !s.linkSought {
		s.Link, err = s.explorerLink(ctx)
		s.linkSought = err == nil
	}
	return err
}

// AwaitsLink reports whether the race is over, and a link may yet follow.
func (s *Study) AwaitsLink() bool { return s.Stage == Sweeping && !s.linkSought && s.wantsLink() }

// isPlanar reports whether the subject is for the explorer's skew: in two dimensions, and not symmetric.
func (s *Study) isPlanar() bool { return s.Coverage() == NotSymmetric && len(s.Start) == 2 }

func (s *Study) wantsLink() bool {
	return (s.Coverage() >= EveryStep || s.isPlanar()) && vector.Norm(s.firstResidual) > 0
}

// explorerLink writes a problem whose runs are nearly the race's, if the explorer can show one.
func (s *Study) explorerLink(ctx context.Context) (string, error) {
	if !s.wantsLink() {
		return "", nil
	}
	model := s.diagonalModel
	if s.isPlanar() {
		model = s.planarModel
	}
	link := model(ctx)
	if link == "" {
		return "", ctx.Err()
	}
	link += "&m=" + depthSetting(s.linkedMethod())
	if s.isLong() || s.AA.Trace().Evaluations() > 200 || s.Goal.Evaluations <= 500 {
		link += "&steps=" + strconv.Itoa(min(s.Goal.Evaluations-1, explorerSteps))
	}
	return link + "&tolerance=" + settings.Format(s.Goal.Relative), nil
}

// linkedMethod is the one that is pictured. Guarded AA keeps as many steps as it can use, so full memory is nearest to it.
func (s *Study) linkedMethod() methods.Anderson {
	if aa, ok := s.AA.Method.(methods.Anderson); ok {
		return aa
	}
	return methods.Anderson{Depth: anderson.FullMemory}
}

func (s *Study) isLong() bool { return s.Plain.Run.Evaluations() > 200 || !s.Plain.Run.Done() }

func (s *Study) diagonalModel(ctx context.Context) string {
	if s.Spectrum.Radius > explorerEigenvalue {
		return ""
	}
	// The model has the real residuals for as many evaluations as it has Lanczos steps, at any depth.
	size := max(24, s.Plain.Run.Evaluations()+2, s.AA.Trace().Evaluations()+2)
	eig, x0, err := s.jacobian.Model(ctx, s.firstResidual, size)
	if err != nil || slices.ContainsFunc(eig, func(x float64) bool { return math.Abs(x) > explorerEigenvalue }) {
		return ""
	}
	eig, x0 = jacobian.WithEnds(eig, x0, s.Spectrum.Min, s.Spectrum.Max)
	s.modelEvaluations = jacobian.ModelEvaluations(diagonal.Map{Eigenvalues: eig}, x0, s.linkedMethod(), s.Goal)
	return "eig=" + settings.Format(eig...) + "&x0=" + settings.Format(x0...)
}

func (s *Study) planarModel(ctx context.Context) string {
	p, err := s.jacobian.Planar(ctx, s.firstResidual)
	if s.planarRefusal = refusePlanar(p, err); s.planarRefusal != "" {
		return ""
	}
	s.modelEvaluations = jacobian.ModelEvaluations(p, p.Start, s.linkedMethod(), s.Goal)
	return "lmin=" + settings.Format(p.Min) + "&lmax=" + settings.Format(p.Max) + "&skew=" + settings.Format(p.Skew) + "&x0=" + settings.Format(p.Start...)
}

func depthSetting(aa methods.Anderson) string {
	switch {
	case aa.Depth == anderson.FullMemory:
		return "full"
	case aa.Restart:
		return strconv.Itoa(aa.Depth) + "&restart=1"
	}
	return strconv.Itoa(aa.Depth)
}

// AboutLink says what the explorer's link opens, or why there is none where one might be expected.
func (s *Study) AboutLink() string {
	switch {
	case !s.linkSought || !s.wantsLink():
		return ""
	case s.Link == "" && s.Driver.Err() != nil:
		return "The budget was spent before a model for the explorer could be made."
	case s.isPlanar() && s.Link == "":
		return s.planarRefusal
	case s.Link == "":
		return "An eigenvalue is too near ±1 for the explorer."
	}
	return s.aboutModel() + s.bothCounts() + " The explorer opens at " + s.linkedMethod().Name() + ". It counts steps, which are one fewer than evaluations."
}

func (s *Study) aboutModel() string {
	const extended = " in turned axes, with our extension of the picture to a W that is not symmetric"
	switch {
	case s.isPlanar() && s.Affine():
		return "It is this run" + extended + "."
	case s.isPlanar():
		return "It is the Jacobian at the solution" + extended + ", and leaves out what is nonlinear."
	case s.Affine():
		return "It is a model of this run, made by Lanczos steps from the first residual."
	}
	return "It is a linear model of this run, made by Lanczos steps from the first residual, and leaves out what is nonlinear."
}

// bothCounts is empty unless the model's run differs from that of the lane which is pictured.
func (s *Study) bothCounts() string {
	isSame := s.AA.Method == s.linkedMethod()
	ours := s.AA.Trace().Evaluations()
	if s.modelEvaluations == 0 || isSame && s.AA.Solves() && s.modelEvaluations == ours {
		return ""
	}
	reason := "rounding, and the stricter rule for stopping here, change a run"
	switch {
	case !s.Affine():
		reason = "the race is not linear until it is near the solution"
	case !isSame:
		reason = "the explorer has no guard"
	case ours > jacobian.MaxModelSteps:
		reason = "a run as long as this depends on rounding"
	}
	here := s.AA.title() + " needs " + english.Count(ours)
	if !s.AA.Solves() {
		here = s.AA.title() + " does not reach the solution"
	}
	return fmt.Sprintf(" There %s needs %s, and here %s, since %s.", s.linkedMethod().Name(), english.Counted(s.modelEvaluations, "evaluation"), here, reason)
}

// refusePlanar says why the explorer cannot take a problem, if it cannot.
func refusePlanar(p jacobian.Planar, err error) string {
	exactly := func(x float64) string { return figure.TrueMinus(settings.Format(x)) } // it may be only just outside
	switch {
	case err != nil:
		return "The explorer has no start that matches this one."
	case math.Abs(p.Skew) > explorerSkew:
		return "The explorer takes a skew of up to " + exactly(explorerSkew) + ", and this matrix has " + exactly(math.Abs(p.Skew)) + "."
	case max(-p.Min, p.Max) > explorerEigenvalue:
		return "The explorer takes a 2 × 2 matrix if the eigenvalues of its symmetric part are within ±" + exactly(explorerEigenvalue) +
			". Here they are " + exactly(p.Min) + " and " + exactly(p.Max) + "."
	}
	return ""
}
