package tyler

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/tme"
)

func TestALargeEstimateComesBeforeItsSpectrum(t *testing.T) {
	a, values, _ := load(t, "data=model1&n=1800&p=60", "")
	if view := mustView(t, a, values); !view.SpectrumPending || view.Values.LMax != nil {
		t.Errorf("at first, got %+v", view.Values)
	}
	finished, err := a.WithSpectrum(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if view := mustView(t, finished, values); view.SpectrumPending || view.Values.LMax == nil || view.Explorer == "" {
		t.Errorf("at last, got %+v with %q", view.Values, view.Cautions)
	}
}

func TestTheExplorersModelRunsLikeTheRace(t *testing.T) {
	for _, name := range []string{"stars", "hbk", "bushfire", "iris", "wine", "wdbc"} {
		a := analyze(t, sampleText(t, name))
		setup, problems := linear.Open(linear.Settings, a.theory.link)
		if a.theory.link == "" || len(problems) > 0 {
			t.Fatalf("%s has the link %q: %v", name, a.theory.link, problems)
		}
		for depth, key := range racers[:2] {
			method, err := methods.Named(key)
			if err != nil {
				t.Fatal(err)
			}
			race, err := runLane(t.Context(), a.data, a.center, method, nil)
			if err != nil {
				t.Fatal(err)
			}
			problem := setup.Problem()
			problem.Depth = depth
			model := linear.Solve(problem)
			t.Log(name, key, model.Evaluations(), race.Evaluations())
			if gap := model.Evaluations() - race.Evaluations(); model.Ending != iterate.Converged || max(gap, -gap) > 4 {
				t.Errorf("%s, %s: %d evaluations in the model, and %d in the race", name, key, model.Evaluations(), race.Evaluations())
			}
		}
	}
}

// BenchmarkSpectrum reports the costs of the spectrum and the link, as multiples of the estimate's.
func BenchmarkSpectrum(b *testing.B) {
	for _, size := range [][2]int{{800, 40}, {1800, 60}, {10_000, 100}} {
		b.Run(fmt.Sprintf("%dx%d", size[0], size[1]), func(b *testing.B) {
			a := &Analysis{data: normalData(b, size[0], size[1], 0, 0)}
			var estimating, findingSpectrum, linking time.Duration
			lap := func(total *time.Duration, since time.Time, err error) time.Time {
				if err != nil {
					b.Fatal(err)
				}
				*total += time.Since(since)
				return time.Now()
			}
			for b.Loop() {
				clock := time.Now()
				result, err := tme.Estimate(b.Context(), a.data.points, tme.Options{})
				a.result, clock = result, lap(&estimating, clock, err)
				spectrum, err := result.Spectrum(b.Context())
				clock = lap(&findingSpectrum, clock, err)
				_, _, err = a.explorerLink(b.Context(), spectrum)
				lap(&linking, clock, err)
			}
			b.ReportMetric(findingSpectrum.Seconds()/estimating.Seconds(), "spectrum/estimate")
			b.ReportMetric(linking.Seconds()/estimating.Seconds(), "link/estimate")
		})
	}
}

func TestTheLinkHasTheEstimatesOwnEnds(t *testing.T) {
	a, _, _ := load(t, "data=model1", "")
	a, err := a.WithSpectrum(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	setup, _ := linear.Open(linear.Settings, a.theory.link)
	model := linear.Solve(setup.Problem())
	if low, high := slices.Min(model.Eigenvalues), slices.Max(model.Eigenvalues); low < 0.89 || low != a.theory.spectrum.Min || high != a.theory.spectrum.Max {
		t.Errorf("the link's ends are %v and %v, and the spectrum is %+v", low, high, a.theory.spectrum)
	}
	if model.Evaluations() != a.theory.evaluations {
		t.Errorf("the explorer takes %d evaluations, and the page says %d", model.Evaluations(), a.theory.evaluations)
	}
}
