package study

import (
	"fmt"
	"math"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/jacobian"
)

// A Coverage says what the paper's theorems make of a subject.
type Coverage int

// The coverages.
const (
	NotYetKnown Coverage = iota
	NoSolution           // so there is no Jacobian to look at
	NoJacobian
	NotSymmetric
	NotContracting
	Borderline // the spectral radius cannot be told from 1
	EveryStep  // Theorem 1
	InTheLimit // Theorem 6
)

// Coverage says whether the theorems apply.
func (s *Study) Coverage() Coverage {
	switch {
	case s.spectrumErr != nil && s.Stage > Measuring:
		return NoJacobian
	case s.Spectrum == nil && s.Stage > Measuring:
		return NoSolution
	case s.Spectrum == nil:
		return NotYetKnown
	case !s.Spectrum.Symmetric:
		return NotSymmetric
	case s.borderline:
		return Borderline
	case !contracts(*s.Spectrum):
		return NotContracting
	case s.Affine():
		return EveryStep
	}
	return InTheLimit
}

// contracts allows for the rounding in an eigenvalue that is exactly ±1.
func contracts(spectrum jacobian.Spectrum) bool { return spectrum.Radius < 1-1e-10 }

// Circle is the spectrum that the theorem sees, if it applies.
func (s *Study) Circle() (circle geometry.Spectrum, applies bool) {
	if s.Coverage() < EveryStep {
		return circle, false
	}
	return geometry.Spectrum{Min: s.Spectrum.Min, Max: s.Spectrum.Max}, true
}

// Verdict puts the coverage into words.
func (s *Study) Verdict() string {
	switch s.Coverage() {
	case NotYetKnown:
		return ""
	case NoSolution:
		return "No run from this start found a fixed point, so there is no Jacobian to examine."
	case NoJacobian:
		return "The eigenvalues could not be found: " + s.spectrumErr.Error() + "." + s.aboutEstimatedRadius()
	case NotSymmetric:
		return "The theorem does not apply: the Jacobian is not symmetric" + aboutRealness(*s.Spectrum)
	case Borderline:
		verdict := "The theorem promises nothing here: the Jacobian is symmetric, but its spectral radius cannot be told from 1."
		if s.Spectrum.Max > 0.9 {
			verdict += " A small residual then does not show that a fixed point is near, or that there is one."
		}
		return verdict
	case NotContracting:
		return "The theorem does not apply: the Jacobian is symmetric, but its spectral radius is not under 1."
	}
	circle, _ := s.Circle()
	norm := circle.Norm()
	if !s.Spectrum.Settled {
		return fmt.Sprintf("The theorem may apply: the Jacobian is symmetric, but its extreme eigenvalues have not settled, and the spectral radius may be above its estimate, %s. On the estimates, AA’s factor a step would be at most %s.", Rate(norm, norm), Rate(circle.RateBound(), norm))
	}
	promise := fmt.Sprintf("AA’s factor a step is at most %s, against the plain iteration’s %s.", Rate(circle.RateBound(), norm), Rate(norm, norm))
	if math.Abs(circle.Center()) < 1e-9*norm {
		promise = fmt.Sprintf("But λmin = −λmax, Proposition 3’s case, so the bound is the plain iteration’s own factor, %s, and promises no gain.", Rate(norm, norm))
	}
	if norm < 5e-4 {
		promise = "But its eigenvalues are all nearly 0, so the plain iteration leaves little to gain."
	}
	if s.Coverage() == EveryStep {
		return "Theorem 1 applies: the map is affine and W is symmetric. " + promise
	}
	return "This is Theorem 6’s setting: the Jacobian at the solution is symmetric. " + promise + " That holds near the solution, and its proof assumes a cap on the weights, which these runs lack." + s.aboutRounding()
}

func (s *Study) aboutRounding() string {
	if doubt := s.visibleDoubt(); doubt != "" {
		return " Rounding may have moved the eigenvalues by " + doubt + "."
	}
	return ""
}

func aboutRealness(spectrum jacobian.Spectrum) string {
	switch {
	case spectrum.Complex:
		return ", and it has complex eigenvalues."
	case spectrum.Real && len(spectrum.Doubtful) == 0:
		return ", though its eigenvalues are real."
	case spectrum.Real:
		return ", though its eigenvalues seem to be real."
	case spectrum.Complete:
		return ". Rounding moves its eigenvalues too much to tell whether they are real."
	}
	return ". The estimates of its eigenvalues are too rough to tell whether they are real."
}

// Rate writes a convergence factor, with more decimals the nearer a spectral radius is to 1.
// [figure.Rate] tells a factor only from 1, and would print a bound and a radius near it alike.
func Rate(x, radius float64) string {
	return figure.Fixed(x, int(max(3, min(2-math.Floor(math.Log10(math.Abs(1-radius))), 7))))
}
