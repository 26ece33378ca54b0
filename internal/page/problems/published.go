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

// Published reruns Kelley's test of the H-equation, and sets our counts beside his.
func Published(s *study.Study) string {
	if s.Kind != "hequation" {
		return ""
	}
	return besideKelley()
}

var besideKelley = sync.OnceValue(func() string {
	kelley := gallery.Kelley
	q := gallery.HEquation(kelley.Nodes, kelley.Albedo)
	var ours, his []string
	for i, count := range kelley.Evaluations {
		run, _ := iterate.NewRun(q, methods.Anderson{Depth: i + 1}, q.Start(), kelley.Goal) // AA serves any map
		for !run.Done() {
			run.Advance()
		}
		ours, his = append(ours, strconv.Itoa(run.Evaluations())), append(his, strconv.Itoa(count))
	}
	return fmt.Sprintf("For %d nodes and the albedo %g, Kelley published these evaluations at depths 1 to %d: %s. With those settings and his stopping rule, this page computes %s.",
		kelley.Nodes, kelley.Albedo, len(his), strings.Join(his, ", "), strings.Join(ours, ", "))
})
