package study_test

import (
	"math"
	"math/cmplx"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/jacobian"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

func TestAStartNearTheSolutionStopsAtRounding(t *testing.T) {
	s := raced(t, "map=cos(x)&x0=0.7390851332&methods=plain,aa1", "")
	// The first residual is 2.5e-11, and a plain step shrinks it by sin x* = 0.674 towards 4ε x* = 6.6e-16.
	if count := s.Plain.Run.Evaluations(); s.Plain.Ending() != study.Converged || count < 26 || count > 30 {
		t.Errorf("plain is %s after %d evaluations", s.Plain.Ending(), count)
	}
}

func TestTheLinkOpensAMethodOfTheRaceWithItsLimit(t *testing.T) {
	for methods, want := range map[string]string{"aa1,aa5": "", "aa2,aa5": "5", "aafull": "full", "restart3": "3"} {
		link := settings.Split(raced(t, "points=5&evaluations=10&methods="+methods, "").Link)
		if link["m"] != want || link["steps"] != "9" || (link["restart"] == "1") != (methods == "restart3") {
			t.Errorf("%s: the link is %v", methods, link)
		}
	}
}

func TestGaussSeidelsClosedFormAgreesWithItsMatrix(t *testing.T) {
	for _, points := range []string{"6", "7"} {
		s := raced(t, "sweep=gauss-seidel&points="+points, "")
		unaided := struct{ iterate.Affine }{s.Map.(iterate.Affine)}
		computed, err := jacobian.At(unaided, s.Start).Spectrum(t.Context())
		var difference complex128 // of the traces
		for i, z := range computed.Eigenvalues {
			difference += z - s.Spectrum.Eigenvalues[i]
		}
		if err != nil || !s.Spectrum.Real || math.Abs(computed.Radius-s.Spectrum.Radius) > 1e-12 || cmplx.Abs(difference) > 1e-12 {
			t.Errorf("%s points: %v against %v, %v", points, s.Spectrum, computed, err)
		}
	}
}
