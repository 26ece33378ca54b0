package panels

import (
	"math"
	"math/cmplx"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/figure"
)

// A camera shows a plane of complex numbers. It can turn and scale the plane, but never mirror it.
type camera struct {
	origin figure.Point // where 0 is
	unit   complex128   // the number that is drawn unitPixels to the right of it
}

const unitPixels = 100

func (c camera) place(z complex128) figure.Point {
	const farthest = 1e5 // a point beyond is brought in along its own direction
	z /= c.unit
	x, y := clamp(real(z), math.MaxFloat64), clamp(imag(z), math.MaxFloat64)
	excess := max(1, math.Abs(x)/farthest, math.Abs(y)/farthest)
	return figure.Point{X: c.origin.X + unitPixels*(x/excess), Y: c.origin.Y - unitPixels*(y/excess)}
}

func (c camera) locate(at figure.Point) complex128 {
	return c.unit * complex((at.X-c.origin.X)/unitPixels, (c.origin.Y-at.Y)/unitPixels)
}

// pixels is how long a length is drawn.
func (c camera) pixels(length float64) float64 { return unitPixels * (length / cmplx.Abs(c.unit)) }

// towards is the camera a share t of the way to another. It scales steadily, and turns the short way.
func (c camera) towards(d camera, t float64) camera {
	switch {
	case t <= 0:
		return c
	case t >= 1:
		return d
	}
	size := math.Exp((1-t)*math.Log(cmplx.Abs(c.unit)) + t*math.Log(cmplx.Abs(d.unit)))
	turn := math.Remainder(cmplx.Phase(d.unit)-cmplx.Phase(c.unit), 2*math.Pi)
	return camera{c.origin.Towards(d.origin, t), cmplx.Rect(size, cmplx.Phase(c.unit)+t*turn)}
}

// about is the same camera, for numbers that are counted from z.
func (c camera) about(z complex128) camera { return camera{c.place(z), c.unit} }

// framing is the upright camera that fills a box with 0 and some other points.
func framing(box figure.Box, points ...complex128) camera {
	var left, right, bottom, top float64
	for _, z := range points {
		left, right, bottom, top = min(left, real(z)), max(right, real(z)), min(bottom, imag(z)), max(top, imag(z))
	}
	unit := unitPixels * max((right-left)/max(box.Width, 10), (top-bottom)/max(box.Height, 10))
	if unit < 0x1p-1060 { // there is nothing to frame
		unit = unitPixels * 2 / max(box.Width, 10)
	}
	middle := figure.Point{X: (left + right) / unit, Y: -(bottom + top) / unit}.Times(unitPixels / 2)
	return camera{box.Center().Minus(middle), complex(unit, 0)}
}

// margins is a panel's box, less room for labels.
func margins(box figure.Box) figure.Box {
	return box.Inset(max(16, min(0.11*min(box.Width, box.Height), 40)))
}

func asComplex(p geometry.Point) complex128 { return complex(p.X, p.Y) }
