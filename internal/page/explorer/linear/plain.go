package linear

import (
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
)

// A Plain is the plain iteration, damped like the method, from the same start. It is there for
// comparison, so it keeps only what the panels draw.
type Plain struct {
	*iterate.Run
	Slow, Fast []float64 // x_k in the plane
}

// Begin starts the plain iteration of a problem, and takes its step 0.
func (p *Plain) Begin(problem Problem) {
	plane := problem.Plane()
	p.Slow, p.Fast = p.Slow[:0], p.Fast[:0]
	p.Run = problem.start(methods.Plain{Damping: problem.Damping}, func(run *iterate.Run) {
		slow, fast := plane.Project(run.X)
		p.Slow, p.Fast = append(p.Slow, slow), append(p.Fast, fast)
	})
}
