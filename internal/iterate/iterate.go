// Package iterate is the one loop behind every page: a driver evaluates a map, a method makes a run of it, a run leaves
// a trace, and runs side by side are a race. Everything is counted in evaluations of the map.
package iterate

// A Map is the q of a fixed-point problem x = q(x).
type Map interface {
	// Apply writes q(x) into dst, and leaves x alone.
	Apply(dst, x []float64)
}

// A Descent has a merit that its plain step never raises. Methods that leap fall back on the
// plain step when it rises.
type Descent interface {
	Map
	// Merit is that of the point last applied, or NaN outside the map's domain.
	Merit(x, qx []float64) float64
}

// An Affine map is q(x) = Wx + b.
type Affine interface {
	Map
	// Linear writes Wv into dst, and leaves v alone.
	Linear(dst, v []float64)
}

// A Defective map has a Jacobian with too few eigenvectors, whose eigenvalues rounding would
// scatter. So it says what they are.
type Defective interface {
	Map
	// Eigenvalues are all of the Jacobian's, and real.
	Eigenvalues() []float64
}

// A Method is a way to choose the next point.
type Method interface {
	Name() string
	// Start prepares a run from x0. It refuses a map that it cannot serve, and says why.
	Start(q *Driver, x0 []float64) (Stepper, error)
}

// A Stepper is a method in the course of one run.
type Stepper interface {
	// Step takes a point and its image, and overwrites x with the next point to evaluate. It is
	// also given an image that is not finite, in case it can retreat from there.
	Step(x, qx []float64) error
}

// A Mixer is a stepper whose next point is a weighted sum of the latest ones' plain steps.
type Mixer interface {
	Stepper
	// Weights are those of the latest step, oldest first, and valid until the next.
	Weights() []float64
}
