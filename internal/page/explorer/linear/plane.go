package linear

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// A Plane is that of W's two extreme eigenvectors, by their positions in a vector. With skew they
// are those of its symmetric part, and slow and fast are only names.
type Plane struct {
	Slow, Fast int // the plain iteration shrinks the slow one least; Fast is −1 in one dimension
	SlowIsMax  bool
}

// Plane returns the plane that the panels show.
func (p Problem) Plane() Plane {
	low, high := floats.MinIdx(p.Eigenvalues), floats.MaxIdx(p.Eigenvalues)
	if low == high { // a scalar W
		low, high = len(p.Eigenvalues)-2, len(p.Eigenvalues)-1
	}
	if s := p.Spectrum(); low >= 0 && s.Min < s.Max && -s.Min > s.Max {
		return Plane{Slow: low, Fast: high}
	}
	return Plane{Slow: high, Fast: low, SlowIsMax: true}
}

// Project returns x's two coordinates in the plane.
func (p Plane) Project(x []float64) (slow, fast float64) {
	if p.Fast < 0 {
		return x[p.Slow], 0
	}
	return x[p.Slow], x[p.Fast]
}

// axes says which entries are drawn across and up, and with which sign the second. That makes the
// picture a rotation of the plane. A mirror image could never be turned into the lemma's frame.
func (p Plane) axes() (across, up int, sign float64) {
	if across, up = p.Slow, p.Fast; !p.SlowIsMax {
		across, up = up, across
	}
	if up < across {
		return across, up, -1
	}
	return across, up, 1
}

// At is x as it is drawn, with λmax's direction across and λmin's up and down.
func (p Plane) At(x []float64) complex128 {
	across, up, sign := p.axes()
	if up < 0 {
		return complex(x[across], 0)
	}
	return complex(x[across], sign*x[up])
}

// Move returns a copy of x that is drawn at z.
func (p Plane) Move(x []float64, z complex128) []float64 {
	across, up, sign := p.axes()
	moved := slices.Clone(x)
	if moved[across] = real(z); up >= 0 {
		moved[up] = sign * imag(z)
	}
	return moved
}

// lift returns the vector of n entries that lies in the plane.
func (p Plane) lift(n int, slow, fast float64) []float64 {
	x := make([]float64, n)
	if x[p.Slow] = slow; p.Fast >= 0 {
		x[p.Fast] = fast
	}
	return x
}

// Polar returns the start's length in the plane, or 1 if it has none, and the angle in degrees from
// the slow direction to (I − W)x₀. For a linear map that is the line of the first residual.
func (p Problem) Polar() (radius, degrees float64) {
	plane := p.Plane()
	slow, fast := plane.Project(p.Start)
	if radius = math.Hypot(slow, fast); radius == 0 {
		return 1, 0
	}
	flat := p.inPlane()
	slow, fast = (1-flat.Eigenvalues[0])*slow+flat.Skew*fast, (1-flat.Eigenvalues[1])*fast-flat.Skew*slow
	return radius, math.Atan2(fast, slow) * 180 / math.Pi
}

// Turned returns the start that lies in the plane, with the same length there, for which
// [Problem.Polar] gives this angle. It has few enough digits for a link.
func (p Problem) Turned(degrees float64) []float64 {
	radius, _ := p.Polar()
	slow, fast := p.inPlane().heading(degrees)
	limit := Settings.Field("x0").Max
	short := func(x float64) float64 { return max(-limit, min(shortened(radius*x), limit)) }
	return p.Plane().lift(len(p.Start), short(slow), short(fast))
}

func shortened(x float64) float64 { return RoundDigits(x, 7) }

// heading is the start of length 1 whose first residual lies at an angle, for a problem in the
// plane. It is exact where a start is an eigenvector.
func (p Problem) heading(degrees float64) (slow, fast float64) {
	fast, slow = math.Sincos(degrees * math.Pi / 180)
	if math.Mod(degrees, 90) == 0 && p.Skew == 0 {
		return math.Round(slow), math.Round(fast)
	}
	a, b := 1-p.Eigenvalues[0], 1-p.Eigenvalues[1]
	slow, fast = (slow-p.Skew*fast/b)/a, (fast+p.Skew*slow/a)/b
	length := math.Hypot(slow, fast)
	return slow / length, fast / length
}

// inPlane is the problem restricted to the plane, with the slow coordinate first. A start in the
// plane never leaves it.
func (p Problem) inPlane() Problem {
	plane := p.Plane()
	p.Eigenvalues = []float64{p.Eigenvalues[plane.Slow], p.Eigenvalues[max(0, plane.Fast)]}
	p.Start = make([]float64, 2)
	if plane.Slow > plane.Fast { // swapping the coordinates reverses the turn
		p.Skew = -p.Skew
	}
	return p
}
