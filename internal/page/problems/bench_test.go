package problems

import (
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
)

// BenchmarkMethods times each method on each problem of the gallery, at the page's defaults.
func BenchmarkMethods(b *testing.B) {
	for _, key := range galleryKeys() {
		values, _ := Settings.Parse("problem=" + key)
		s, err := study.New(values, study.Files{})
		if err != nil || s.Race(b.Context()) != nil {
			b.Fatal(key, err)
		}
		for _, lane := range s.Lanes {
			if lane.Ending() != iterate.Converged {
				b.Logf("%s: %s %s", key, lane.Key, lane.Remark())
				continue
			}
			b.Run(key+"/"+lane.Key, func(b *testing.B) {
				for b.Loop() {
					run, _ := iterate.NewRun(s.Driver, lane.Method, s.Start, s.Goal)
					for !run.Done() {
						run.Advance()
					}
				}
				b.ReportMetric(float64(lane.Run.Evaluations()), "evaluations")
			})
		}
	}
}
