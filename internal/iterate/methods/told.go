package methods

import (
	"errors"
	"math"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// A Told method must be given λmin and λmax of a real spectrum before it starts.
type Told interface {
	iterate.Method
	// Tell returns the method tuned to a spectrum.
	Tell(geometry.Spectrum) iterate.Method
}

// checkTold says why a method cannot be tuned to a spectrum, which is nil if it was never told one.
func checkTold(s *geometry.Spectrum) error {
	switch {
	case s == nil || !(s.Min <= s.Max) || math.IsInf(s.Min, 0):
		return errors.New("it must be told λmin and λmax of a real spectrum")
	case s.Max >= 1:
		return errors.New("it needs every eigenvalue to be below 1")
	}
	return nil
}
