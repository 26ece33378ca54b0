package main

import (
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate/problems/gallery"
)

var textElement = regexp.MustCompile(`<text[^>]*>([^<]*)</text>`)

// printed runs a command, and returns its SVG with the text of each label and row of words.
func printed(t *testing.T, line string) (svg string, texts []string) {
	t.Helper()
	svg, err := output(t, strings.Fields(line)...)
	if err != nil {
		t.Fatal(line, err)
	}
	for _, match := range textElement.FindAllStringSubmatch(svg, -1) {
		texts = append(texts, html.UnescapeString(match[1]))
	}
	return svg, texts
}

func TestEveryCurveOfARaceIsNamedAtAnyWidth(t *testing.T) {
	usual := []string{"plain", "AA(1)", "AA(5)", "restarted AA(5)", "AA(∞)", "GMRES", "Chebyshev", "momentum", "SQUAREM", "bound"}
	crowd, crowdKeys := []string{}, []string{}
	for m := range 16 {
		crowd, crowdKeys = append(crowd, "AA("+strconv.Itoa(m+1)+")"), append(crowdKeys, "aa"+strconv.Itoa(m+1))
	}
	for line, names := range map[string][]string{
		"solve panels=race":                                         {"plain", "AA(5)", "guarded AA", "bound"},
		"solve panels=race,depth&curves=all":                        usual,
		"solve panels=race&curves=all&evaluations=40":               usual,
		"solve panels=race&methods=" + strings.Join(crowdKeys, ","): crowd,
		"tyler --panels race " + starsFile:                          {"plain", "AA(1)", "AA(2)", "AA(3)", "bound"},
	} {
		for _, width := range []string{"6cm", "8.5cm", "15cm", "40cm"} {
			_, texts := printed(t, strings.Replace(line, " ", " --svg --width "+width+" ", 1))
			for _, name := range names {
				if !slices.ContainsFunc(texts, func(text string) bool { return text == name || strings.HasPrefix(text, name+", to ") }) {
					t.Errorf("%s at %s does not name %s", line, width, name)
				}
			}
		}
	}
}

func TestEachProblemsFiguresFitAPageOfA4(t *testing.T) {
	for _, p := range gallery.All {
		svg, _ := printed(t, "solve --svg --width 15cm problem="+p.Key)
		height, err := strconv.ParseFloat(regexp.MustCompile(`height="([\d.]+)mm"`).FindStringSubmatch(svg)[1], 64)
		if t.Log(p.Key, height); err != nil || height > 240 {
			t.Errorf("%s is %g mm tall", p.Key, height)
		}
	}
}

func TestAPictureSaysWhatItIsOf(t *testing.T) {
	for line, phrases := range map[string][]string{
		// The cutoff is √(−2 ln 0.01), from χ² with two degrees of freedom.
		"tyler --svg --quantile 0.99 --center 4.4,5 " + starsFile: {"stars.csv", "47 rows", "centre is (4.4, 5)", "distance 3.03", "× marks a row beyond"},
		"experiment --svg --runs 1 tightness":                     {"Claim: Two steps of AA(m) always shrink"},
		"solve --svg panels=picture":                              {"temperature", " 80 "},
	} {
		_, texts := printed(t, line)
		for _, phrase := range phrases {
			if all := strings.Join(texts, " "); !strings.Contains(all, phrase) {
				t.Errorf("%s lacks %q in %s", line, phrase, all)
			}
		}
	}
}
