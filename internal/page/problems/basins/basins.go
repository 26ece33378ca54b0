// Package basins finds where each start of a map in one or two variables ends, for a few methods.
package basins

import (
	"context"
	"math"
	"math/cmplx"
	"slices"

	"github.com/andersonlab/andersonlab/internal/iterate"
)

// Evaluations is the most that a run from one start may make.
const Evaluations = 1000

// Nowhere is the end of a start from which a method finds no fixed point.
const Nowhere = -1

// mostPoints is how many fixed points are told apart. A map may have a whole line of them.
const mostPoints = 100

// A Window is the starts to try, from Low to High in each variable.
type Window struct{ Low, High []float64 }

// Contains reports whether a point is in the window.
func (w Window) Contains(x []float64) bool {
	for i := range x {
		if x[i] < w.Low[i] || x[i] > w.High[i] {
			return false
		}
	}
	return true
}

// Around returns a window that holds some points well. It is centred on 0 unless they are far from there.
func Around(points ...[]float64) (w Window) {
	for i := range points[0] {
		low, high := points[0][i], points[0][i]
		for _, x := range points {
			low, high = min(low, x[i]), max(high, x[i])
		}
		center, reach := (low+high)/2, max(high-low, 1, 1e-6*math.Abs(high))
		if math.Abs(center) <= 4*reach {
			center, reach = 0, max(1.2, math.Ceil(12.5*max(-low, high))/10)
		}
		w.Low, w.High = append(w.Low, center-reach), append(w.High, center+reach)
	}
	return w
}

// A FixedPoint is one that some run has reached.
type FixedPoint struct {
	At     []float64
	Repels bool // the plain iteration leaves it, from nearly every start beside it
}

// An Atlas has the end of each start on a grid, for each method. The first method is the plain iteration.
type Atlas struct {
	Window
	Methods []iterate.Method
	Points  []FixedPoint
	// Side is the number of cells along each variable, and 0 until the first survey is done.
	Side int
	// Ends has, for each method, the index in Points for each cell, row by row from the lowest, or [Nowhere].
	Ends [][]int

	driver *iterate.Driver
}

// New returns an atlas that has yet to be surveyed.
func New(q iterate.Map, w Window, methods ...iterate.Method) *Atlas {
	return &Atlas{Window: w, Methods: methods, driver: iterate.Drive(q)}
}

// Survey fills ever finer grids, and calls sharpened after each, unless the context ends.
func (a *Atlas) Survey(ctx context.Context, sharpened func()) error {
	for _, side := range a.sides() {
		ends, cells := make([][]int, len(a.Methods)), int(math.Pow(float64(side), float64(len(a.Low))))
		for m := range a.Methods {
			for cell := range cells {
				if err := ctx.Err(); err != nil {
					return err
				}
				ends[m] = append(ends[m], a.End(m, a.center(cell, side), nil))
			}
		}
		a.Side, a.Ends = side, ends
		sharpened()
	}
	return nil
}

func (a *Atlas) center(cell, side int) []float64 {
	x := make([]float64, len(a.Low))
	for i := range x {
		x[i], cell = a.Low[i]+(a.High[i]-a.Low[i])*(float64(cell%side)+0.5)/float64(side), cell/side
	}
	return x
}

// IsSharp reports whether the finest grid is done.
func (a *Atlas) IsSharp() bool { return a.Side == slices.Max(a.sides()) }

func (a *Atlas) sides() []int {
	if len(a.Low) == 1 {
		return []int{40, 320}
	}
	return []int{8, 20, 40, 80}
}

// scale is a length that is long for the variable i near x. A wide window must not blur the points near 0.
func (a *Atlas) scale(x []float64, i int) float64 {
	return min(a.High[i]-a.Low[i], max(1, math.Abs(x[i])))
}

// near returns the index of the fixed point that x cannot be told from, or [Nowhere].
func (a *Atlas) near(x []float64) int {
	return slices.IndexFunc(a.Points, func(p FixedPoint) bool {
		for i := range x {
			if !(math.Abs(x[i]-p.At[i]) < 2e-3*a.scale(p.At, i)) {
				return false
			}
		}
		return true
	})
}

// Add makes a fixed point known, and returns its index.
func (a *Atlas) Add(x []float64) int {
	if known := a.near(x); known != Nowhere {
		return known
	}
	if !a.IsCrowded() {
		a.Points = append(a.Points, FixedPoint{slices.Clone(x), a.repels(x)})
	}
	return len(a.Points) - 1
}

// End runs a method from a start, and returns where it ends. watch, if set, sees each point on the way.
// A run that comes beside a point that attracts has arrived, so that a slow one is not lost.
func (a *Atlas) End(method int, x0 []float64, watch func(*iterate.Run)) int {
	goal := iterate.Goal{Absolute: 1e-11 * min(a.scale(x0, 0), a.scale(x0, len(x0)-1)), NormAlone: true, Evaluations: Evaluations}
	run, err := iterate.NewRun(a.driver, a.Methods[method], x0, goal)
	if err != nil {
		return Nowhere
	}
	for run.Watch = watch; !run.Done(); {
		run.Advance()
		if known := a.near(run.X); known != Nowhere && !a.Points[known].Repels {
			return known
		}
	}
	if !run.Converged() {
		return Nowhere
	}
	return a.Add(run.X)
}

// IsCrowded reports whether there are too many fixed points to tell apart.
func (a *Atlas) IsCrowded() bool { return len(a.Points) > mostPoints }

// repels reports whether the Jacobian at x has an eigenvalue outside the unit circle.
func (a *Atlas) repels(x []float64) bool {
	var j [2][2]float64
	ahead, behind := make([]float64, len(x)), make([]float64, len(x))
	for column := range x {
		h := 1e-6 * a.scale(x, column)
		for step, image := range map[float64][]float64{h: ahead, -h: behind} {
			moved := slices.Clone(x)
			moved[column] += step
			a.driver.Map.Apply(image, moved)
		}
		for row := range x {
			j[row][column] = (ahead[row] - behind[row]) / (2 * h)
		}
	}
	mean := complex((j[0][0]+j[1][1])/2, 0)
	root := cmplx.Sqrt(mean*mean - complex(j[0][0]*j[1][1]-j[0][1]*j[1][0], 0))
	return max(cmplx.Abs(mean+root), cmplx.Abs(mean-root)) > 1+1e-4
}

// Agreement is the share of the starts from which a method ends where the plain iteration does. It is NaN
// if the plain iteration reaches no fixed point from a tenth of them, since there is then too little to compare.
func (a *Atlas) Agreement(method int) float64 {
	var same, lost float64
	for cell, end := range a.Ends[0] {
		if end == Nowhere {
			lost++
		} else if a.Ends[method][cell] == end {
			same++
		}
	}
	if all := float64(len(a.Ends[0])); lost < all/10 {
		return same / all
	}
	return math.NaN()
}
