package experiments

import (
	"cmp"
	"math"
	"slices"
)

// The residuals between which a nonlinear map is held to the two-step bound. The
// theorem speaks only of the limit, and of exact arithmetic.
const nearSolution, nearRounding = 1e-4, 1e-10

// A Point is a step and a value.
type Point [2]float64

// measure derives the curves that the experiment charts, and the figures that sum them up.
func (e *Experiment) measure(run *Run, residuals, errors []float64) {
	if e.shows(ratioChart) && run.Method != plainName {
		ratios := twoStepRatios(residuals)
		for _, point := range ratios {
			from := residuals[int(point[0])-1]
			if e.problem.Linear || (from <= nearSolution && from >= nearRounding) {
				run.WorstRatio = max(run.WorstRatio, point[1])
			}
		}
		run.Curves[ratioChart] = thinned(ratios)
	}
	if rates := estimatedRates(errors); len(rates) > 0 {
		run.Rate, run.Curves[rateChart] = rates[len(rates)-1][1], thinned(rates)
	}
	if e.shows(residualChart) {
		run.Curves[residualChart] = thinned(numbered(residuals, 0))
	}
}

// twoStepRatios is ‖f_(k+1)‖/‖f_(k−1)‖ for k ≥ 2.
func twoStepRatios(residuals []float64) []Point {
	var ratios []float64
	for k := 2; k+1 < len(residuals); k++ {
		ratios = append(ratios, residuals[k+1]/residuals[k-1])
	}
	return numbered(ratios, 2)
}

// estimatedRates is r_est(k), the largest ‖x_n − x*‖^(1/n) over n ≥ k, for k ≥ 1.
func estimatedRates(errors []float64) []Point {
	if len(errors) < 2 {
		return nil
	}
	rates, largest := make([]float64, len(errors)), 0.0
	for n := len(errors) - 1; n >= 1; n-- {
		largest = max(largest, math.Pow(errors[n], 1/float64(n)))
		rates[n] = largest
	}
	return numbered(rates[1:], 1)
}

// numbered pairs values with steps from first on, and leaves out any that cannot be drawn.
func numbered(values []float64, first int) []Point {
	points := make([]Point, 0, len(values))
	for i, value := range values {
		if !math.IsNaN(value) && !math.IsInf(value, 0) {
			points = append(points, Point{float64(first + i), value})
		}
	}
	return points
}

// thinned shortens a long curve for drawing. It keeps the first points, where curves
// bend, and the last; of each stretch between it keeps the highest, so no breach of a bound is hidden.
func thinned(points []Point) []Point {
	const head, stretches = 40, 80
	if len(points) <= head+stretches {
		return points
	}
	last := len(points) - 1
	kept := slices.Clone(points[:head])
	for from := head; from < last; {
		to := min(from+1+min(from/10, last/stretches), last)
		kept = append(kept, slices.MaxFunc(points[from:to], func(a, b Point) int { return cmp.Compare(a[1], b[1]) }))
		from = to
	}
	return append(kept, points[last])
}
