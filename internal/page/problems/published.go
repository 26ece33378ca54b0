package problems

import (
	"fmt"
	"strconv"
	"strings"
	"sync"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/gallery"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
)

// Published reruns Kelley's test of the H-equation, and sets our counts beside the published ones.
func Published(s *study.Study) string {
	if s.Kind != "hequation" {
		return ""
	}
	return besideKelley()
}

var besideKelley = sync.OnceValue(func() string {
	kelley := gallery.Kelley
	q := gallery.HEquation(kelley.Nodes, kelley.Albedo)
	var ours, theirs []string
	for i, count := range kelley.Evaluations {
		run, _ := iterate.NewRun(iterate.Drive(q), methods.Anderson{Depth: i + 1}, q.Start(), kelley.Goal) // AA serves any map
		for !run.Done() {
			run.Advance()
		}
		ours, theirs = append(ours, strconv.Itoa(run.Evaluations())), append(theirs, strconv.Itoa(count))
	}
	return fmt.Sprintf("For the albedo %g, a test in Kelley’s software repeats these counts of evaluations from Toth and Kelley’s Table 4, at depths 1 to %d: %s. "+
		"With that test’s %d nodes and its stopping rule, this page computes %s.",
		kelley.Albedo, len(theirs), strings.Join(theirs, ", "), kelley.Nodes, strings.Join(ours, ", "))
})
