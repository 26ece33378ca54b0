package methods

import (
	"strconv"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// Anderson is Anderson acceleration. Its fields are those of [accel.Options].
type Anderson struct {
	Depth        int
	Restart      bool
	Damping, Cap float64
}

// Name is the method's name in the paper, such as AA(1).
func (a Anderson) Name() string {
	if a.Depth == accel.FullMemory {
		return "AA(∞)"
	}
	name := "AA(" + strconv.Itoa(a.Depth) + ")"
	if a.Restarts() {
		return "restarted " + name
	}
	return name
}

// Restarts reports whether the history is ever dropped.
func (a Anderson) Restarts() bool { return a.Restart && a.Depth > 0 && a.Depth != accel.FullMemory }

// Start serves any map. Its stepper is an [iterate.Mixer], safeguarded only if the map has a merit.
func (a Anderson) Start(q iterate.Map, x0 []float64) (iterate.Stepper, error) {
	options := accel.Options{Depth: a.Depth, Restart: a.Restart, Damping: a.Damping, Cap: a.Cap}
	if guarded, ok := q.(iterate.Guarded); ok {
		options.Safeguard, options.Merit = true, guarded.Merit
	}
	return accel.New(len(x0), options)
}
