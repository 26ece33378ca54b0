package geometry

import "math"

// A Circle is the lemma's circle for the 2 × 2 matrix W = [[Min, −Skew], [Skew, Max]], with
// Min ≤ Max < 1. Every real 2 × 2 matrix is a rotation of one of this form, in which Min and Max are
// the eigenvalues of its symmetric part. The skew slides their circle sideways.
//
// The paper is about symmetric matrices, and this extends its bound to any in two dimensions.
// Without skew, a Circle gives exactly what its [Spectrum] does.
type Circle struct{ Min, Max, Skew float64 }

func (c Circle) symmetric() Spectrum { return Spectrum{c.Min, c.Max} }

// Center is the circle's centre.
func (c Circle) Center() Point { return Point{0 - c.Skew, c.symmetric().Center()} } // never −0

// Radius is the circle's radius.
func (c Circle) Radius() float64 { return c.symmetric().Radius() }

// Norm is ‖W‖, the distance from O to the circle's farthest point. It limits what one plain step does.
func (c Circle) Norm() float64 {
	if c.Skew == 0 {
		return c.symmetric().Norm()
	}
	return math.Hypot(c.Center().X, c.Center().Y) + c.Radius()
}

// Eigenvalues returns W's, the lesser first. They are the heights at which the circle crosses the
// vertical axis, and a complex pair once it has left it.
func (c Circle) Eigenvalues() (complex128, complex128) {
	if c.Skew == 0 {
		return complex(c.Min, 0), complex(c.Max, 0)
	}
	middle, squared := c.Center().Y, (c.Radius()-c.Skew)*(c.Radius()+c.Skew)
	gap := math.Sqrt(math.Abs(squared))
	if squared < 0 {
		return complex(middle, -gap), complex(middle, gap)
	}
	return complex(middle-gap, 0), complex(middle+gap, 0)
}

// SpectralRadius is the size of the largest eigenvalue: the convergence factor of the plain iteration.
func (c Circle) SpectralRadius() float64 {
	low, high := c.Eigenvalues()
	return math.Hypot(max(math.Abs(real(low)), math.Abs(real(high))), imag(high))
}

// W0 is w₀, the largest sin ∠OPQ for P on the line and Q on the circle. It needs ‖W‖ < 1, and
// w₀‖W‖ then bounds ‖f_(k+1)‖/‖f_(k−1)‖ for k ≥ 2.
func (c Circle) W0() float64 {
	if c.Skew == 0 {
		return c.symmetric().W0()
	}
	return math.Sin(Angle(c.Widest()))
}

// Widest returns the P and Q at which ∠OPQ is widest. While ‖W‖ < 1, its sine is w₀.
func (c Circle) Widest() (p, q Point) {
	if c.Skew == 0 {
		return c.symmetric().Widest()
	}
	// PQ is a tangent, on one side of the circle or the other, and each side has a peak of its own.
	widest := -1.0
	for _, side := range [...]float64{1, -1} {
		offset := math.Tan(peak(func(u float64) float64 { return c.tangentAngle(math.Tan(u), side) }))
		if angle := c.tangentAngle(offset, side); angle > widest {
			widest, p = angle, Point{offset, 1}
			q = c.tangentPoint(p, side)
		}
	}
	return p, q
}

// tangentAngle is the angle at P = (offset, 1) from PO to a tangent, counted towards that tangent's side.
func (c Circle) tangentAngle(offset, side float64) float64 {
	across, down := offset-c.Center().X, 1-c.Center().Y
	toCenter := math.Atan2(offset*down-across, offset*across+down)
	return side*toCenter + math.Asin(min(1, c.Radius()/math.Hypot(across, down)))
}

func (c Circle) tangentPoint(p Point, side float64) Point {
	center, r := c.Center(), c.Radius()
	across, down := p.X-center.X, p.Y-center.Y
	sin, cos := math.Sincos(math.Atan2(down, across) - side*math.Acos(min(1, r/math.Hypot(across, down))))
	return Point{center.X + r*cos, center.Y + r*sin}
}

// peak is where a function with one peak between −π/2 and π/2 is highest. A grid finds the place,
// since the function can be level or dip far from it, and golden sections refine it.
func peak(f func(float64) float64) float64 {
	const cells, golden = 24, math.Phi - 1
	const width = math.Pi / cells
	best, highest := 0.0, math.Inf(-1)
	for i := 1.0; i < cells; i++ {
		u := i*width - math.Pi/2
		if height := f(u); height > highest {
			best, highest = u, height
		}
	}
	low, high := best-width, best+width
	left, right := high-golden*(high-low), low+golden*(high-low)
	for atLeft, atRight := f(left), f(right); high-low > 1e-11; {
		if atLeft < atRight {
			low, left, atLeft = left, right, atRight
			right = low + golden*(high-low)
			atRight = f(right)
		} else {
			high, right, atRight = right, left, atLeft
			left = high - golden*(high-low)
			atLeft = f(left)
		}
	}
	return (low + high) / 2
}
