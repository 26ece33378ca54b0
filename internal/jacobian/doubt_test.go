package jacobian

import (
	"math"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate/reference"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// toeplitz has the eigenvalues diagonal + 2√(below · above) cos(kπ/(n + 1)).
func toeplitz(below, diagonal, above float64) reference.Affine {
	return reference.Affine{Product: func(dst, v []float64) {
		for i := range dst {
			if dst[i] = diagonal * v[i]; i > 0 {
				dst[i] += below * v[i-1]
			}
			if i+1 < len(v) {
				dst[i] += above * v[i+1]
			}
		}
	}}
}

// sweep is Gauss–Seidel for the Jacobi matrix toeplitz(below, 0, above). Its eigenvalues are 0 and the squares of Jacobi's.
func sweep(below, above float64) reference.Affine {
	return reference.Affine{Product: func(dst, v []float64) {
		before := 0.0
		for i := range dst {
			if dst[i] = below * before; i+1 < len(v) {
				dst[i] += above * v[i+1]
			}
			before = dst[i]
		}
	}}
}

// mirrored has q's eigenvalues, and no zeros or pattern that could help to find them.
func mirrored(q reference.Affine) reference.Affine {
	return reference.Affine{Product: func(dst, v []float64) {
		normal, image := randomUnit(len(v), 9), append([]float64{}, v...)
		vector.AddScaled(image, -2*vector.Dot(normal, v), normal)
		q.Linear(dst, image)
		vector.AddScaled(dst, -2*vector.Dot(normal, dst), normal)
	}}
}

func TestNothingThatRoundingDecidesIsStated(t *testing.T) {
	for _, n := range []int{2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 25, 30, 40, 60, 100, 150, 200, 600} {
		c := math.Cos(math.Pi / float64(n+1))
		for name, p := range map[string]struct {
			q         reference.Affine
			radius    float64
			knownUpTo int
		}{
			"a current":                   {toeplitz(0.9, 0, 0.1), 0.6 * c, maxBalanced},
			"a current, mirrored":         {mirrored(toeplitz(0.9, 0, 0.1)), 0.6 * c, 20},
			"Gauss–Seidel":                {sweep(0.5, 0.5), c * c, 200},
			"Gauss–Seidel with a current": {sweep(0.9, 0.1), 0.36 * c * c, 20},
			"Gauss–Seidel against it":     {sweep(0.1, 0.9), 0.36 * c * c, 20},
			"Gauss–Seidel, weak current":  {sweep(0.7, 0.3), 0.84 * c * c, 60},
			"a Jordan block":              {toeplitz(0, 0.5, 1), 0.5, maxDense},
			"a Jordan block, mirrored":    {mirrored(toeplitz(0, 0.5, 1)), 0.5, 4},
		} {
			s := spectrumAt(t, p.q, make([]float64, n))
			if s.Complex || s.RadiusKnown() && math.Abs(s.Radius-p.radius) > s.Doubt+1e-7 || !s.RadiusKnown() && n <= p.knownUpTo {
				t.Errorf("%s, %d rows: the radius is %v ± %v, want %v; complex %v", name, n, s.Radius, s.Doubt, p.radius, s.Complex)
			}
			for _, z := range s.Eigenvalues {
				if imag(z) != 0 || math.Abs(real(z)) > p.radius+eigenvalueTolerance {
					t.Errorf("%s, %d rows: %v is given as an eigenvalue", name, n, z)
				}
			}
			if name == "a current" && n <= maxBalanced && (!s.Real || s.Symmetric) {
				t.Errorf("%s, %d rows: real %v, symmetric %v", name, n, s.Real, s.Symmetric)
			}
		}
	}
}

func TestEigenvaluesThatAreComplexAreCalledSo(t *testing.T) {
	turn := reference.Affine{Product: func(dst, v []float64) { // ±0.9i, and 0.1 many times
		vector.Scale(dst, 0.1, v)
		dst[0], dst[1] = 0.9*v[1], -0.9*v[0]
	}}
	for _, c := range []struct {
		q      reference.Affine
		n      int
		radius float64
	}{{toeplitz(0.9, 0, -0.1), 100, 0.6 * math.Cos(math.Pi/101)}, {ring(100, 0.875, 0), 100, 0.875}, {mirrored(turn), 300, 0.9}} {
		if s := spectrumAt(t, c.q, make([]float64, c.n)); !s.Complex || s.Real || !s.RadiusKnown() || math.Abs(s.Radius-c.radius) > 1e-9 {
			t.Errorf("%+v, want the radius %v", s, c.radius)
		}
	}
}
