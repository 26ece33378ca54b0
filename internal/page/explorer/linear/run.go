package linear

import (
	"math"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
)

// A Step is what a run knows at x_k.
type Step struct {
	Frame  geometry.Frame // valid if Framed
	Framed bool
	Capped bool // a weight reached the cap
	// TakesFoot is set if the run goes on from the frame's ŷ, the shortest mix of the last two residuals.
	TakesFoot bool

	weightsFrom, weightsTo int
}

// footIsQ reports whether the older residual deserves no weight. The solver also gives it none if
// rounding cannot tell it from the newer.
func (s *Step) footIsQ() bool {
	foot, q := s.Frame.Foot, s.Frame.Q
	return math.Hypot(foot.X-q.X, foot.Y-q.Y) <= 1e-9*math.Hypot(q.X, q.Y)
}

// A Run is AA on a problem, with every iterate kept and put in the lemma's frame. It reuses its
// storage from one problem to the next.
type Run struct {
	Problem
	*iterate.Run
	Steps    []Step
	CapSteps int // the steps on which a weight reached the cap
	// Effort is about how many multiplications the solver has made.
	Effort int

	circle  Circle
	plane   Plane
	xs, fs  []float64 // every iterate and residual, end to end
	weights []float64
	y       []float64 // the combination of residuals that made the latest point
}

// Solve returns a problem's finished run.
func Solve(p Problem) *Run {
	r := new(Run)
	for r.Begin(p); !r.Done(); {
		r.Advance()
	}
	return r
}

// Begin starts the run of a problem, and takes its step 0.
func (r *Run) Begin(p Problem) { r.begin(p, p.Anderson) }

func (r *Run) begin(p Problem, method iterate.Method) {
	*r = Run{
		Problem: p, circle: p.Circle(), plane: p.Plane(),
		Steps: r.Steps[:0], xs: r.xs[:0], fs: r.fs[:0], weights: r.weights[:0], y: append(r.y[:0], p.Start...),
	}
	r.Run = p.start(method, r.record)
}

// record keeps an evaluation, and the weights that led to it.
func (r *Run) record(run *iterate.Run) {
	k := len(r.Steps)
	if run.Last() < k { // it has overflowed
		return
	}
	r.xs, r.fs, r.Steps = append(r.xs, run.X...), append(r.fs, run.F...), append(r.Steps, Step{})
	if k == 0 {
		return
	}
	weights := run.Stepper.(iterate.Mixer).Weights()
	r.Steps[k-1].weightsFrom, r.Steps[k-1].weightsTo = len(r.weights), len(r.weights)+len(weights)
	r.weights = append(r.weights, weights...)
	effort := len(r.y) * len(weights)
	if r.Cap > 0 && len(weights) > 1 && floats.Norm(weights, math.Inf(1)) >= r.Cap {
		r.Steps[k-1].Capped = true
		r.CapSteps, effort = r.CapSteps+1, effort*len(weights)
	}
	r.Effort += effort
	if k >= 2 {
		r.Steps[k].Frame, r.Steps[k].Framed = r.frame(k, weights)
		before := &r.Steps[k-1]
		before.TakesFoot = before.Framed && !before.Capped && len(weights) == 2 && (weights[0] != 0 || before.footIsQ())
	}
}

// frame puts step k in the lemma's frame, given the weights that made x_k.
func (r *Run) frame(k int, weights []float64) (geometry.Frame, bool) {
	clear(r.y)
	terms := 0.0
	for i, weight := range weights {
		j := k - len(weights) + i
		vector.AddScaled(r.y, weight, r.F(j))
		terms += math.Abs(weight) * r.Residuals[j]
	}
	frame, ok := geometry.NewFrame(r.y, r.F(k-1), r.F(k))
	size := vector.Norm(r.y) // a deep window can cancel more than NewFrame sees
	return frame, ok && (size/terms)*(size/r.Residuals[k-1]) > 1e-11
}

// Circle is the problem's, which a run need not look for again.
func (r *Run) Circle() Circle { return r.circle }

// Plane is the problem's, likewise.
func (r *Run) Plane() Plane { return r.plane }

// X is x_k.
func (r *Run) X(k int) []float64 { return r.xs[k*len(r.y):][:len(r.y)] }

// F is f_k = q(x_k) − x_k.
func (r *Run) F(k int) []float64 { return r.fs[k*len(r.y):][:len(r.y)] }

// Weights is the α that makes x_(k+1) from the points up to x_k, oldest first. The last step has none.
func (r *Run) Weights(k int) []float64 { return r.weights[r.Steps[k].weightsFrom:r.Steps[k].weightsTo] }

// TwoStepRatio is ‖f_(k+1)‖/‖f_(k−1)‖, which Theorem 1 bounds for 2 ≤ k < Last.
func (r *Run) TwoStepRatio(k int) float64 { return r.Residuals[k+1] / r.Residuals[k-1] }
