package tyler

import (
	"errors"
	"fmt"
	"math"

	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// A plane is the data seen along two directions: two columns, or two robust components.
type plane struct {
	names       [2]string
	directions  [2]*mat.VecDense
	center      [2]float64   // the estimate's
	coordinates [2][]float64 // by row
	ordinary    Ellipse
}

// columnPlane returns the plane of columns x and y, counted from 0.
func (a *Analysis) columnPlane(x, y int) plane {
	var pl plane
	for axis, j := range [2]int{x, y} {
		pl.names[axis], pl.center[axis] = a.data.names[j], a.result.Center[j]
		pl.directions[axis] = mat.NewVecDense(len(a.data.names), nil)
		pl.directions[axis].SetVec(j, 1)
		pl.coordinates[axis] = mat.Col(nil, j, a.data.points)
	}
	pl.ordinary = ordinaryEllipse(pl.coordinates)
	return pl
}

// componentPlane returns the plane of the shape's two leading eigenvectors, with the centre at its origin.
func (a *Analysis) componentPlane() (plane, error) {
	var eigen mat.EigenSym
	if !eigen.Factorize(a.result.Shape, true) {
		return plane{}, errors.New("the shape's components could not be computed")
	}
	var vectors mat.Dense
	eigen.VectorsTo(&vectors)
	n, p := a.data.points.Dims()
	var pl plane
	centred := make([]float64, p)
	for axis := range 2 {
		direction := mat.Col(nil, p-1-axis, &vectors)
		if -floats.Min(direction) > floats.Max(direction) { // an eigenvector's sign is arbitrary
			floats.Scale(-1, direction)
		}
		share := eigen.RawValues()[p-1-axis] / float64(p)
		pl.names[axis] = fmt.Sprintf("component %d (%.3g%% of the trace)", axis+1, 100*share)
		pl.directions[axis] = mat.NewVecDense(p, direction)
		pl.coordinates[axis] = make([]float64, n)
		for i := range n {
			floats.SubTo(centred, a.data.points.RawRowView(i), a.result.Center)
			pl.coordinates[axis][i] = floats.Dot(centred, direction)
		}
	}
	pl.ordinary = ordinaryEllipse(pl.coordinates)
	return pl, nil
}

// An Ellipse is a covariance in a plane. It keeps spreads, not variances, which extreme units would overflow.
type Ellipse struct {
	Center      [2]float64 `json:"center"`
	Spread      [2]float64 `json:"spread"`
	Correlation float64    `json:"correlation"`
}

// robust returns the ellipse of an iterate of Tyler's estimate.
func (pl plane) robust(it snapshot) Ellipse {
	u, v := pl.directions[0], pl.directions[1]
	x, y := math.Sqrt(max(mat.Inner(u, it.shape, u), 0)), math.Sqrt(max(mat.Inner(v, it.shape, v), 0))
	return Ellipse{pl.center, [2]float64{it.scale * x, it.scale * y}, correlation(mat.Inner(u, it.shape, v), x, y)}
}

// ordinaryEllipse is that of the sample covariance, about the mean.
func ordinaryEllipse(coordinates [2][]float64) Ellipse {
	var e Ellipse
	var standard [2][]float64
	n := float64(len(coordinates[0]))
	for axis, values := range coordinates {
		z := make([]float64, len(values))
		vector.Scale(z, 1/n, values)
		e.Center[axis] = floats.Sum(z)
		copy(z, values)
		floats.AddConst(-e.Center[axis], z)
		length := vector.Norm(z)
		vector.Scale(z, 1/length, z)
		e.Spread[axis], standard[axis] = length/math.Sqrt(n-1), z
	}
	e.Correlation = correlation(vector.Dot(standard[0], standard[1]), 1, 1)
	return e
}

func correlation(covariance, spreadX, spreadY float64) float64 {
	if r := covariance / spreadX / spreadY; !math.IsNaN(r) {
		return max(-1, min(r, 1))
	}
	return 0
}

// At returns the point at an angle round the ellipse of a Mahalanobis radius.
func (e Ellipse) At(angle, radius float64) (x, y float64) {
	sin, cos := math.Sincos(angle)
	across := math.Sqrt(1 - e.Correlation*e.Correlation)
	return e.Center[0] + radius*e.Spread[0]*cos, e.Center[1] + radius*e.Spread[1]*(e.Correlation*cos+across*sin)
}

// Tilt is the angle of the long axis above the horizontal, from −90 to 90 degrees, when a unit of
// each coordinate is drawn with the given length.
func (e Ellipse) Tilt(unitX, unitY float64) float64 {
	x, y := e.Spread[0]*unitX, e.Spread[1]*unitY
	return math.Atan2(2*e.Correlation*x*y, x*x-y*y) / 2 * 180 / math.Pi
}
