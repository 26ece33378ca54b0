package tyler

import (
	"strings"
	"testing"
)

func TestACaptionExplainsOnlyWhatIsDrawn(t *testing.T) {
	const table = "x,y\n1,3\n-1,2\n2,-1\n-2,-3\n400,500\n"
	for _, c := range []struct {
		fragment, panel, phrase string
		present                 bool
	}{
		{"", "race", "each column’s median. The centre is (1, 2).", true},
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
