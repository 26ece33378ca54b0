package gallery

import (
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
)

// Central differences are exact for a cubic, and for Green's function at a grid point.
func TestEverySweepFindsTheRodsClosedForm(t *testing.T) {
	want := make([]float64, 9)
	for i := range want {
		at := float64(i+1) / 10
		green := func(source float64) float64 { return min(at, source) * (1 - max(at, source)) }
		want[i] = 170*(at-at*at*at)/6 + 230*green(0.2) + 110*green(0.7)
	}
	for _, sweep := range heat.Settings.Field("sweep").Words {
		expectNear(t, sweep, plainRun(t, instance(t, heat, "points=9&sweep="+sweep)).X, want, 1e-7)
	}
}

func TestTheRodsSourcesExciteEveryEigenvector(t *testing.T) {
	for points := 3; points <= 100; points++ {
		r := newRod(points)
		for mode := 1; mode <= points; mode++ {
			part := 0.0
			for i, source := range r.source {
				part += source * math.Sin(math.Pi*float64(mode)*r.position(i))
			}
			if math.Abs(part) < 1e-6 {
				t.Errorf("mode %d of %d has only %v", mode, points, part)
			}
		}
	}
}

func TestIrisesAreThoseOfTheBundledSample(t *testing.T) {
	file, err := os.ReadFile("../../../../web/samples/iris.csv")
	if err != nil {
		t.Fatal(err)
	}
	rows := strings.Fields(string(file))[51:]
	for species, name := range []string{"versicolor", "virginica"} {
		for i, p := range irises[species] {
			if row := rows[50*species+i]; !strings.HasSuffix(row, fmt.Sprintf(",%v,%v,%q", p.length, p.width, name)) {
				t.Errorf("%v is not in the row %s", p, row)
			}
		}
	}
}

func TestTheRegressionEndsWhereItsLossIsFlat(t *testing.T) {
	q := instance(t, logistic, "looseness=2")
	loss := func(x []float64) float64 {
		sum := 0.01 * (x[0]*x[0] + x[1]*x[1] + x[2]*x[2]) / 2
		for species, petals := range irises {
			for _, p := range petals {
				score := x[0] + x[1]*(p.length-4.906)/0.8214402 + x[2]*(p.width-1.676)/0.4226393
				sum += (math.Log1p(math.Exp(score)) - float64(species)*score) / 100
			}
		}
		return sum
	}
	x, slopes := plainRun(t, q).X, make([]float64, 3)
	for j, at := range x {
		x[j] = at + 1e-5
		above := loss(x)
		x[j] = at - 1e-5
		slopes[j], x[j] = (above-loss(x))/2e-5, at
	}
	expectNear(t, "the gradient", slopes, make([]float64, 3), 1e-6)
}

func TestEMReachesHasselbladsFit(t *testing.T) {
	q := instance(t, em, "")
	if q.(*mixture).days != hasselbladDays {
		t.Error("the default counts are not Hasselblad's")
	}
	run := plainRun(t, q)
	expectNear(t, "the fit", run.X, []float64{0.3598854, 1.2560951, 2.6634044}, 1e-7)
	expectNear(t, "the count", []float64{float64(run.Evaluations())}, []float64{4146}, 2) // rounding may move it
	guarded := q.(iterate.Descent)
	expectNear(t, "the merit", []float64{guarded.Merit(run.X, nil)}, []float64{1989.946}, 1e-3)
	for _, x := range [][]float64{{-0.1, 1, 2}, {1.1, 1, 2}, {0.5, -1, 2}, {0.5, 1, 0}} {
		if merit := guarded.Merit(x, nil); !math.IsNaN(merit) {
			t.Errorf("the merit of %v is %v", x, merit)
		}
	}
}

func TestTheSharpestPlanHasBothMarginals(t *testing.T) {
	q := instance(t, sinkhorn, "sharpness=2.8").(*transport)
	u, v := q.scalings(plainRun(t, q).X)
	var sent, received histogram
	for i := range bins {
		for j := range bins {
			amount := u[i] * v[j] * math.Exp(-math.Pow(float64(i-j)/bins, 2)*math.Pow(10, 2.8))
			sent[i], received[j] = sent[i]+amount, received[j]+amount
		}
	}
	expectNear(t, "what is sent", sent[:], q.supply[:], 1e-9)
	expectNear(t, "what is received", received[:], q.demand[:], 1e-9)
}

func TestPageRankSolvesItsLinearSystem(t *testing.T) {
	system, jumps := mat.NewDense(pages, pages, nil), mat.NewVecDense(pages, nil)
	for from, targets := range links {
		system.Set(from, from, 1)
		jumps.SetVec(from, 0.15/12)
		for _, to := range targets {
			system.Set(to, from, -0.85/float64(len(targets)))
		}
	}
	var ranks mat.VecDense
	if err := ranks.SolveVec(system, jumps); err != nil {
		t.Fatal(err)
	}
	expectNear(t, "the ranking", plainRun(t, instance(t, pageRank, "")).X, ranks.RawVector().Data, 1e-9)
}

func TestHHasItsKnownMean(t *testing.T) {
	mean := 0.0
	for _, h := range plainRun(t, HEquation(32, 0.99)).X {
		mean += h / 32
	}
	expectNear(t, "the mean", []float64{mean}, []float64{2 / (1 + math.Sqrt(1-0.99))}, 1e-8)
}

func TestAndersonMatchesKelleysCounts(t *testing.T) {
	q := HEquation(Kelley.Nodes, Kelley.Albedo)
	for i, want := range Kelley.Evaluations {
		if got := solve(t, q, methods.Anderson{Depth: i + 1}, q.Start(), Kelley.Goal).Evaluations(); got != want {
			t.Errorf("depth %d took %d evaluations, want %d", i+1, got, want)
		}
	}
}
