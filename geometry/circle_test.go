package geometry_test

import (
	"encoding/json"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"net/url"
	"os"
	"strconv"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/geometry"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

func TestCircleMatchesTheReference(t *testing.T) {
	var reference struct {
		Cases []struct {
			Settings         string
			Norm, Radius, W0 float64
		}
	}
	text, err := os.ReadFile("testdata/skew.json")
	if err != nil || json.Unmarshal(text, &reference) != nil || len(reference.Cases) == 0 {
		t.Fatal("no reference: ", err)
	}
	for _, want := range reference.Cases {
		query, _ := url.ParseQuery(want.Settings)
		number := func(key string) float64 { x, _ := strconv.ParseFloat(query.Get(key), 64); return x }
		c := geometry.Circle{Min: number("lmin"), Max: number("lmax"), Skew: number("skew")}
		if got := []float64{c.Norm(), c.SpectralRadius(), c.W0()}; !floats.EqualApprox(got, []float64{want.Norm, want.Radius, want.W0}, 1e-8) {
			t.Errorf("%+v has the norm, radius and w0 %v, want %+v", c, got, want)
		}
	}
}

// contraction draws a circle with ‖W‖ < 1, often near a limit.
func contraction(rng *rand.Rand) geometry.Circle {
	norm := []float64{rng.Float64(), rng.Float64(), 0.999, 0.99999}[rng.IntN(4)]
	r := norm * []float64{rng.Float64(), rng.Float64(), 0, 0.999}[rng.IntN(4)]
	skew, c := math.Sincos([]float64{2 * math.Pi * rng.Float64(), 2 * math.Pi * rng.Float64(), 1e-3}[rng.IntN(3)])
	return geometry.Circle{Min: c*(norm-r) - r, Max: c*(norm-r) + r, Skew: skew * (norm - r)}
}

func TestCircleAgreesWithItsMatrix(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 1))
	for range 300 {
		c := contraction(rng)
		c.Skew *= 3
		w := mat.NewDense(2, 2, []float64{c.Min, -c.Skew, c.Skew, c.Max})
		var svd mat.SVD
		svd.Factorize(w, mat.SVDNone)
		low, high := c.Eigenvalues()
		if math.Abs(c.Norm()-svd.Values(nil)[0]) > 1e-12 || cmplx.Abs(low+high-complex(mat.Trace(w), 0)) > 1e-12 ||
			cmplx.Abs(low*high-complex(mat.Det(w), 0)) > 1e-12 || math.Abs(c.SpectralRadius()-max(cmplx.Abs(low), cmplx.Abs(high))) > 1e-12 {
			t.Errorf("%+v has the norm %v and the eigenvalues %v, %v", c, c.Norm(), low, high)
		}
	}
}

func TestNoTriangleIsWiderThanTheSlidCirclesWidest(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 2))
	for range 300 {
		c := contraction(rng)
		center, w0 := c.Center(), c.W0()
		if p, q := c.Widest(); p.Y != 1 || math.Abs(math.Hypot(q.X-center.X, q.Y-center.Y)-c.Radius()) > 1e-12 || w0 > c.Norm()+1e-12 {
			t.Fatalf("%+v has the widest triangle %v, %v, with w0 = %v", c, p, q, w0)
		}
		for range 2000 {
			sin, cos := math.Sincos(2 * math.Pi * rng.Float64())
			p := geometry.Point{X: rng.NormFloat64() * math.Pow10(-rng.IntN(3)), Y: 1}
			if q := (geometry.Point{X: center.X + c.Radius()*sin, Y: center.Y + c.Radius()*cos}); math.Sin(geometry.Angle(p, q)) > w0+1e-12 {
				t.Fatalf("%+v: %v and %v beat w0 = %v", c, p, q, w0)
			}
		}
	}
}

func TestATinySkewAgreesWithTheClosedForm(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 3))
	for range 300 {
		c := contraction(rng)
		c.Skew = 1e-14
		if want := (geometry.Spectrum{Min: c.Min, Max: c.Max}).W0(); math.Abs(c.W0()-want) > 1e-10 {
			t.Errorf("%+v has w0 = %v, want %v", c, c.W0(), want)
		}
	}
}

func TestTwoStepBoundHoldsForAnyContractionOfThePlane(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 4))
	closest := 0.0
	for range 1000 {
		c := contraction(rng)
		solver, err := accel.New(2, accel.Options{Unguarded: true, Depth: 1})
		if err != nil {
			t.Fatal(err)
		}
		x, bound := []float64{rng.NormFloat64(), rng.NormFloat64()}, c.W0()*c.Norm()
		var residuals []float64
		for k := 0; k < 30 && (k == 0 || residuals[k-1] > 1e-6*residuals[0]); k++ {
			qx := []float64{c.Min*x[0] - c.Skew*x[1], c.Skew*x[0] + c.Max*x[1]}
			if residuals = append(residuals, floats.Distance(qx, x, 2)); k >= 3 {
				closest = max(closest, residuals[k]/residuals[k-2]/bound)
			}
			if err := solver.Step(x, qx); err != nil {
				t.Fatal(err)
			}
		}
		if closest > 1+1e-6 {
			t.Fatalf("%+v: two steps reached %v of the bound", c, closest)
		}
	}
	if closest < 0.99 {
		t.Errorf("no run came nearer than %v of the bound", closest)
	}
}
