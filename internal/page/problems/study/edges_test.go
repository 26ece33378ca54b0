package study_test

import (
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/jacobian"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

func TestAStartNearTheSolutionStopsAtRounding(t *testing.T) {
	s := raced(t, "map=cos(x)&x0=0.7390851332&methods=plain,aa1", "")
	// The first residual is 2.5e-11, and a plain step shrinks it by sin x* = 0.674 towards 4ε x* = 6.6e-16.
	if count := s.Plain.Run.Evaluations(); s.Plain.Ending() != iterate.Converged || count < 26 || count > 30 {
		t.Errorf("plain is %s after %d evaluations", s.Plain.Ending(), count)
	}
}

func TestTheLinkOpensAMethodOfTheRaceWithItsLimit(t *testing.T) {
	for methods, want := range map[string]string{"aa1": "1", "auto": "full", "aa2,aa5": "5", "aafull": "full", "restart3": "3"} {
		link := settings.Split(raced(t, "points=5&evaluations=10&methods="+methods, "").Link)
		if link["m"] != want || link["steps"] != "9" || (link["restart"] == "1") != (methods == "restart3") {
			t.Errorf("%s: the link is %v", methods, link)
		}
	}
}

func TestGaussSeidelsClosedFormAgreesWithItsMatrix(t *testing.T) {
	for _, points := range []string{"6", "7"} {
		s := raced(t, "sweep=gauss-seidel&points="+points, "")
		unaided := struct{ iterate.Affine }{s.Driver.Map.(iterate.Affine)}
		computed, err := jacobian.At(iterate.Drive(unaided), s.Start).Spectrum(t.Context())
		var difference complex128 // of the traces
		for i, z := range computed.Eigenvalues {
			difference += z - s.Spectrum.Eigenvalues[i]
		}
		if err != nil || !s.Spectrum.Real || math.Abs(computed.Radius-s.Spectrum.Radius) > 1e-12 || cmplx.Abs(difference) > 1e-12 {
			t.Errorf("%s points: %v against %v, %v", points, s.Spectrum, computed, err)
		}
	}
}

func TestAPlainRunThatRisesOnItsWayIsNotSaidToDiverge(t *testing.T) {
	// The slopes at π and at 0 are 1.0001 and 1.001, and the plain runs creep towards 0 and 1.
	for _, fragment := range []string{"map=x-0.0001sin(x)&x0=3", "map=x+0.001x(1-x)&x0=0.001"} {
		s := raced(t, fragment, "")
		if s.Plain.Ending() != iterate.Rising || s.Repels() || !strings.Contains(s.Advice().String(), "needs more than 5,000") {
			t.Errorf("%s: %s; %s", fragment, s.Plain.Remark(), s.Advice())
		}
	}
}

func TestAFixedPointThatRepelsThePlainIterationIsSaidTo(t *testing.T) {
	s := raced(t, "map=3.9x(1-x)", "")
	if remark, advice := s.Plain.Remark(), s.Advice().String(); !s.Repels() || !strings.Contains(remark, "repels") || !strings.Contains(advice, "repels") {
		t.Errorf("%s; %s", remark, advice)
	}
}

func TestAResidualOnTheMoveIsNoStall(t *testing.T) {
	for fragment, want := range map[string]string{
		"map=1.00001x": "with the residual at 1.05 of its start and rising", // 1.00001⁴⁹⁹⁹
		// tan(x/2) = tan(1.5) exp(−0.0006 k) passes x = π/2, the residual's peak, at k = 4,410.
		"map=x-0.0006sin(x)&x0=3": "with the residual at 6.67 of its start",
	} {
		if got := raced(t, fragment+"&methods=plain", "").Plain.Remark(); !strings.Contains(got, want) || strings.Contains(got, "stalls") {
			t.Errorf("%s: %s", fragment, got)
		}
	}
}

func TestAShareBeyondTheLargestNumberIsPutInWords(t *testing.T) {
	// The residual doubles 1,099 times, which is 7e330.
	got := raced(t, "map=2x&x0=1e-300&evaluations=1100&methods=plain", "").Plain.Remark()
	if !strings.HasSuffix(got, "the residual at over 1e308 times its start") {
		t.Error(got)
	}
}

func TestAWindowTooLargeToReserveGrows(t *testing.T) {
	s := prepared(t, "split=jacobi&evaluations=10&methods=aa10,aa60,restart100", rod(100_000))
	for _, lane := range s.Lanes {
		for !lane.Run.Done() {
			lane.Run.Advance()
		}
		if want := s.Lanes[0].Run.Residuals; len(want) != 10 || !slices.Equal(lane.Run.Residuals, want) { // no window has filled
			t.Errorf("%s: %v, want %v", lane.Key, lane.Run.Residuals, want)
		}
	}
}

func TestARunThatEndsBeforeItsFirstEvaluationHasBrokenDown(t *testing.T) {
	lane := study.Lane{Run: &iterate.Run{Trace: iterate.Trace{Ending: iterate.NotFinite}}} // the length of its start overflowed
	if ending := lane.Ending(); ending != iterate.NotFinite {
		t.Errorf("it is %s", ending)
	}
}
