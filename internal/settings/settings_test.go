package settings_test

import (
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/settings"
)

func TestReadingAFragment(t *testing.T) {
	for _, c := range []struct {
		fragment, key string
		want          any
		cause         string
	}{
		{"#lmin=-0.25", "lmin", -0.25, ""},
		{"lmin=%E2%88%920.25", "lmin", -0.25, ""},
		{"lmin=+.5e-1", "lmin", 0.05, ""},
		{"other=1&&=&lmin", "lmin", -0.4, ""},
		{"lmax=7", "lmax", 0.99999, "outside the range"},
		{"lmax=1e999", "lmax", 0.99999, "outside the range"},
		{"lmax=abc", "lmax", 0.8, "“abc” is not a number"},
		{"lmax=NaN", "lmax", 0.8, "not a number"},
		{"lmax=Inf", "lmax", 0.8, "not a number"},
		{"lmax=%zz", "lmax", 0.8, "not a number"},
		{"k=2.5", "k", 6.0, "not a whole number"},
		{"m=Full", "m", "full", ""},
		{"m=deep", "m", 1.0, "not a number or full"},
		{"m=-1", "m", 0.0, "outside the range"},
		{"restart=true", "restart", 1.0, ""},
		{"restart=2", "restart", 0.0, "not 0 or 1"},
		{"eig=[0.1; 0.2%0A-0.3]", "eig", []float64{0.1, 0.2, -0.3}, ""},
		{"eig=0.1,2", "eig", []float64{0.1, 0.99999}, "entry 2: 2 is outside"},
		{"eig=0.1,x", "eig", nil, "entry 2: “x”"},
		{"eig=,", "eig", nil, "empty"},
		{"eig=" + strings.Repeat("0,", 501), "eig", nil, "at most 500"},
		{"panels=map,lemma", "panels", []string{"lemma", "map"}, ""},
		{"panels=map,pie", "panels", []string{"map"}, "“pie” is not one of"},
		{"controls=none", "controls", []string{}, ""},
		{"theme=pink", "theme", "auto", "“pink” is not one of"},
	} {
		values, problems := explorer.Settings.Parse(c.fragment)
		if got := values.Map()[c.key]; !reflect.DeepEqual(got, c.want) {
			t.Errorf("%.30s gives %v, want %v", c.fragment, got, c.want)
		}
		if (len(problems) > 0) != (c.cause != "") || c.cause != "" && !strings.Contains(problems[0].Error(), c.cause) {
			t.Errorf("%.30s has the problems %v, want %q", c.fragment, problems, c.cause)
		}
	}
}

func TestAProblemPointsAtTheBadEntry(t *testing.T) {
	values, _ := explorer.Settings.Parse("")
	problem := values.Apply(settings.Changes{"eig": "−0.1, 0.2x, 0.3"})[0]
	if problem.Start != 6 || problem.End != 10 {
		t.Errorf("it marks characters %d to %d, want 6 to 10", problem.Start, problem.End)
	}
}

func TestLinksReadBackExactly(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	table := append(settings.Table{{Key: "text", Kind: settings.Text}}, explorer.Settings...)
	for range 200 {
		values, _ := table.Parse("controls=none&m=full")
		values.Put("text", "a b+c&d=é/#%,")
		values.Put("x0", []float64{rng.NormFloat64() * math.Pow10(rng.IntN(380)-190), rng.Float64()})
		if again, problems := table.Parse(values.Fragment()); len(problems) > 0 || !reflect.DeepEqual(again.Map(), values.Map()) {
			t.Fatalf("%s reads back as %v", values.Fragment(), again.Map())
		}
	}
}

func TestALinkHoldsOnlyWhatDiffersFromTheDefaults(t *testing.T) {
	values, _ := explorer.Settings.Parse("m=2&k=3&lmax=0.80&lmin=0.1&damping=0.5")
	changed := values.Clone()
	changed.Apply(settings.Changes{"k": "", "damping": "x"})
	if before, after := values.Fragment(), changed.Fragment(); before != "lmin=0.1&k=3&m=2&damping=0.5" || after != "lmin=0.1&m=2" {
		t.Errorf("the original is %s, and its changed clone %s", before, after)
	}
}

func TestAProblemSaysWhatWasDone(t *testing.T) {
	for fragment, want := range map[string]string{
		"lmax=7":                           "lmax: 7 is outside the range -0.99999 to 0.99999. Using 0.99999.",
		"eig=0,-2,3":                       "eig: entry 2: -2 is outside the range -0.99999 to 0.99999. Using -0.99999.",
		"k=" + strings.Repeat("é", 25):     "k: “" + strings.Repeat("é", 24) + "…” is not a number. Using the default.",
		"eig=" + strings.Repeat("0,", 500): "",
	} {
		var got string
		_, problems := explorer.Settings.Parse(fragment)
		for _, p := range problems {
			got += p.Error() + ". " + p.Outcome
		}
		if got != want {
			t.Errorf("%.30s gives %q, want %q", fragment, got, want)
		}
	}
}

func TestAHugeValueIsNotEchoedWhole(t *testing.T) {
	digits := strings.Repeat("9", 100_000)
	for _, f := range explorer.Settings {
		for _, text := range []string{digits, "-" + digits, digits + "x", "0.1," + digits} {
			values, problems := explorer.Settings.Parse(f.Key + "=" + text)
			if f.Kind != settings.Text && (len(problems) != 1 || len(problems[0].Text+problems[0].Outcome+values.Fragment()) > 300) {
				t.Errorf("%s=%.10s…: %.400v", f.Key, text, problems)
			}
		}
	}
}
