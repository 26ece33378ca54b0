package methods

import (
	"strconv"

	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// Anderson is the paper's method, with no guard. Its fields are those of [anderson.Variant].
type Anderson struct {
	Depth        int
	Restart      bool
	Damping, Cap float64
}

// Name is the method's name in the paper, such as AA(1).
func (a Anderson) Name() string {
	if a.Depth == anderson.FullMemory {
		return "AA(∞)"
	}
	name := "AA(" + strconv.Itoa(a.Depth) + ")"
	if a.Restarts() {
		return "restarted " + name
	}
	return name
}

// Restarts reports whether the history is ever dropped.
func (a Anderson) Restarts() bool { return a.Restart && a.Depth > 0 && a.Depth != anderson.FullMemory }

// Start serves any map. Its stepper is an [iterate.Mixer], safeguarded only if the map has a merit.
func (a Anderson) Start(q *iterate.Driver, x0 []float64) (iterate.Stepper, error) {
	variant := anderson.Variant{Depth: a.Depth, Restart: a.Restart, Damping: a.Damping, Cap: a.Cap}
	if descent, ok := q.Map.(iterate.Descent); ok {
		variant.Safeguard, variant.Merit = true, descent.Merit
	}
	return anderson.NewPaper(len(x0), variant), nil
}

// Vectors counts a residual, an image and a column of the QR for each point. A shallow window is
// set aside whole, and a deep one grows.
func (a Anderson) Vectors(evaluations int) int {
	const shallow, reserved = 100, 16
	depth := a.Depth
	if depth > shallow {
		depth = min(depth, max(evaluations, reserved))
	}
	return 3*depth + 6
}
