package linear

import (
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Plain is the plain iteration, damped like the method, from the same start. It is there for
// comparison, so it keeps only what the panels draw.
type Plain struct {
	Relative   []float64 // ‖f_k‖/‖f₀‖
	Slow, Fast []float64 // x_k in the plane
	Done       bool

	q        mapping
	plane    Plane
	damping  float64
	x, f     []float64
	residual float64 // ‖f₀‖
}

// Begin starts the plain iteration of a problem, and takes its step 0.
func (p *Plain) Begin(problem Problem) {
	*p = Plain{
		Relative: p.Relative[:0], Slow: p.Slow[:0], Fast: p.Fast[:0],
		q: problem.mapping(), plane: problem.Plane(), damping: problem.Damping,
		x: append(p.x[:0], problem.Start...), f: append(p.f[:0], problem.Start...),
	}
	p.Advance()
}

// Advance takes the next step of an iteration that is not done.
func (p *Plain) Advance() {
	slow, fast := p.plane.Project(p.x)
	p.q.apply(p.f, p.x)
	f, damping := p.f[:len(p.x)], p.damping
	for i, x := range p.x {
		f[i] -= x
		p.x[i] = x + damping*f[i]
	}
	residual := length(f)
	if len(p.Relative) == 0 {
		p.residual = residual
	}
	p.Relative, p.Slow, p.Fast = append(p.Relative, ratio(residual, p.residual)), append(p.Slow, slow), append(p.Fast, fast)
	p.Done = p.Converged() || p.Last() == settings.MaxSteps
}

// Last is the latest step's k.
func (p *Plain) Last() int { return len(p.Relative) - 1 }

// Converged reports whether the latest step met the tolerance.
func (p *Plain) Converged() bool { return p.Relative[p.Last()] <= Tolerance }
