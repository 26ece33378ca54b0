package tme_test

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

func flaggedRows(r *tme.Result) (rows []int) {
	for i, distance := range r.Distances {
		if distance > tme.Cutoff(len(r.Center), 0.975) {
			rows = append(rows, i)
		}
	}
	return rows
}

// cloud has heavy tails.
func cloud(rng *rand.Rand, n, p int) *mat.Dense {
	data := mat.NewDense(n, p, nil)
	for i := range n {
		size := math.Exp(0.5 * rng.NormFloat64())
		for j := range p {
			data.Set(i, j, size*rng.NormFloat64())
		}
	}
	return data
}

func TestAnAffineMapOfTheColumnsChangesNoFlag(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for trial := range 400 {
		p := 2 + rng.IntN(5)
		data, mix := cloud(rng, 5*p+rng.IntN(80), p), cloud(rng, p, p)
		for j := range p { // so that the image is thin, in no column's direction
			floats.Scale(math.Pow(10, -6*rng.Float64()), mix.RawRowView(j))
		}
		var image mat.Dense
		image.Mul(data, mix)
		offsets, units := cloud(rng, 1, p), cloud(rng, 1, p)
		image.Apply(func(_, j int, x float64) float64 { return (x + 10*offsets.At(0, j)) * math.Pow(10, 5*units.At(0, j)) }, &image)
		before, after := estimate(t, data, tme.Options{}), estimate(t, &image, tme.Options{})
		if !slices.Equal(flaggedRows(before), flaggedRows(after)) || before.Centering != tme.Joint || !floats.EqualApprox(before.Distances, after.Distances, 1e-3) {
			t.Errorf("trial %d: %v, then %v; %v, %v", trial, flaggedRows(before), flaggedRows(after), before.NoJoint, after.NoJoint)
		}
	}
}

// wholeAndParts has a third column that is the sum of the others, but for noise and five slips.
func wholeAndParts(noise float64) (data *mat.Dense, slips []int) {
	rng := rand.New(rand.NewPCG(2, 2))
	data, slips = mat.NewDense(200, 3, nil), []int{10, 60, 110, 160, 190}
	for i := range 200 {
		a, b := math.Round(5000+1000*rng.NormFloat64())/100, math.Round(3000+1000*rng.NormFloat64())/100
		data.SetRow(i, []float64{a, b, a + b + noise*rng.NormFloat64()})
		if slices.Contains(slips, i) {
			data.Set(i, 2, a+b+2)
		}
	}
	return data, slips
}

func TestTheDefaultFindsRowsOffAThinCloudAndKeepsTheSpectrum(t *testing.T) {
	data, slips := wholeAndParts(0.1)
	result, joint := estimate(t, data, tme.Options{}), estimate(t, data, tme.Options{Centering: tme.Joint})
	for _, row := range slips {
		if result.Distances[row] < 10 {
			t.Errorf("row %d is at the distance %g", row, result.Distances[row])
		}
	}
	if _, err := result.Spectrum(t.Context()); err != nil || !floats.EqualApprox(result.Distances, joint.Distances, 1e-6) {
		t.Error("it differs from the joint estimate;", err)
	}
	if shrunk := estimate(t, data, tme.Options{Shrink: 0.01}); !slices.Equal(shrunk.Center, result.Center) || shrunk.Centering != tme.Joint {
		t.Error("with shrinkage the centre is", shrunk.Center)
	}
}

func TestWithoutAJointCentreTheDefaultSaysWhy(t *testing.T) {
	exact, slips := wholeAndParts(0)
	result := estimate(t, exact, tme.Options{})
	crowd, ok := errors.AsType[*tme.SubspaceError](result.NoJoint)
	if !ok || result.Centering != tme.Median || len(crowd.Rows) != 195 || slices.ContainsFunc(slips, func(i int) bool { return slices.Contains(crowd.Rows, i) }) {
		t.Errorf("%v, about %v", result.NoJoint, result.Centering)
	}
	result = estimate(t, cloud(rand.New(rand.NewPCG(3, 3)), 5, 8), tme.Options{Shrink: tme.AutoShrink})
	if _, ok := errors.AsType[*tme.SizeError](result.NoJoint); !ok || result.Centering != tme.Median {
		t.Errorf("%v, about %v", result.NoJoint, result.Centering)
	}
}

func TestAScaleThatOverflowsIsAnError(t *testing.T) {
	data := cloud(rand.New(rand.NewPCG(4, 4)), 40, 2)
	data.Apply(func(_, _ int, x float64) float64 { return math.Copysign(1.7e308-1e306*math.Abs(x), x) }, data)
	for _, centering := range []tme.Centering{tme.Auto, tme.Median, tme.Origin} {
		if result, err := tme.Estimate(t.Context(), data, tme.Options{Centering: centering}); err == nil && math.IsInf(result.Scale, 0) {
			t.Errorf("centering %d gives an infinite scale", centering)
		}
	}
}

func BenchmarkCentering(b *testing.B) {
	for _, size := range [][2]int{{200, 3}, {10_000, 20}, {100_000, 10}} {
		data := cloud(rand.New(rand.NewPCG(5, 5)), size[0], size[1])
		b.Run(fmt.Sprintf("%dx%d", size[0], size[1]), func(b *testing.B) {
			var auto, median time.Duration
			for b.Loop() {
				began := time.Now()
				estimate(b, data, tme.Options{})
				between := time.Now()
				estimate(b, data, tme.Options{Centering: tme.Median})
				auto, median = auto+between.Sub(began), median+time.Since(between)
			}
			if b.ReportMetric(auto.Seconds()/median.Seconds(), "auto/median"); auto > 2*median {
				b.Error("the automatic centre takes over twice the median's time")
			}
		})
	}
}
