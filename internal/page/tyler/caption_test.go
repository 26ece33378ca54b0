package tyler

import (
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

func TestACaptionExplainsOnlyWhatIsDrawn(t *testing.T) {
	const table = "x,y\n1,3\n-1,2\n2,-1\n-2,-3\n400,500\n"
	for _, c := range []struct {
		fragment, panel, phrase string
		present                 bool
	}{
		{"center=median", "race", "each column’s median. The centre is (1, 2).", true},
		{"center=0.5,0.5", "scatter", "× marks", true},
		{"", "race", "× marks", false},
		{"zoom=1", "scatter", "arrowhead", true},
		{"", "scatter", "by hand", false},
	} {
		analysis, values, _ := load(t, c.fragment, table)
		content, err := analysis.Content(t.Context(), values)
		if notes := strings.Join(content.Sheet([]string{c.panel}).Notes, " "); err != nil || strings.Contains(notes, c.phrase) != c.present {
			t.Errorf("%+v: %v in %s", c, err, notes)
		}
	}
}

func TestOneEvaluationIsSingular(t *testing.T) {
	analysis, _, _ := load(t, "center=none", "x,y\n1,0\n-1,0\n0,1\n0,-1\n1,1\n-1,1\n1,-1\n-1,-1\n")
	var text strings.Builder
	if err := analysis.WriteText(&text, DefaultQuantile); err != nil || !strings.Contains(text.String(), "Converged in 1 evaluation.") {
		t.Error(err, text.String())
	}
}

func TestACaptionSaysWhyTheRaceIsMissing(t *testing.T) {
	whole := content(t, "", "x,y\n1,3\n-1,2\n2,-1\n-2,-3\n40,50\n").Lanes
	cut := append([]Lane{{Outcome: iterate.Canceled}}, whole[1:]...)
	for _, c := range []struct {
		lanes             []Lane
		panel             string
		empty, incomplete bool
	}{{whole, "race", false, false}, {nil, "race", true, false}, {nil, "shape", false, false}, {cut, "race", false, true}, {whole[2:], "race", false, true}} {
		notes := strings.Join(Content{Lanes: c.lanes}.notes([]string{c.panel}), " ")
		if strings.Contains(notes, "is empty") != c.empty || strings.Contains(notes, "is incomplete") != c.incomplete {
			t.Errorf("%d lanes, %s: %s", len(c.lanes), c.panel, notes)
		}
	}
}

func TestAFactorNearOneIsNotPrintedAsOne(t *testing.T) {
	analysis, _, _ := load(t, "", "x,y\n1,3\n-1,2\n2,-1\n-2,-3\n40,50\n")
	analysis.theory.spectrum = &geometry.Spectrum{Max: 0.99996}
	var text strings.Builder
	if err := analysis.WriteText(&text, DefaultQuantile); err != nil || !strings.Contains(text.String(), "λmax = 0.99996,") || strings.Contains(text.String(), "1.0000") {
		t.Error(err, text.String())
	}
}
