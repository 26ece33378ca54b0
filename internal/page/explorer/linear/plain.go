package linear

import (
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
)

// A Plain is the plain iteration, damped like the method, from the same start. It is there for
// comparison, so it keeps only what the panels draw.
type Plain struct {
	*iterate.Run
	Path []complex128 // x_k as it is drawn
}

// Begin starts the plain iteration of a problem, and takes its step 0.
func (p *Plain) Begin(problem Problem) {
	plane := problem.Plane()
	p.Path = p.Path[:0]
	p.Run = problem.start(methods.Plain{Damping: problem.Damping}, func(run *iterate.Run) {
		p.Path = append(p.Path, plane.At(run.X))
	})
}
