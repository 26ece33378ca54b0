package figure

import (
	"math"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

func TestLabelsAreSetAsMathematics(t *testing.T) {
	for text, want := range map[string]string{
		"${λ}_{max} = −0.4":  `$\lambda _{\mathrm{max}}$ = $-$0.4`,
		"‖${f}_{k+1}‖":       `$\|f_{k+1}\|$`,
		"10^{−12}":           `10$^{-12}$`,
		"answer ${x*}":       `answer $x^{*}$`,
		"w₀‖W‖ at x₁₂":       `$w_{0}\|W\|$ at $x_{12}$`,
		"a step’s ∠OPQ, 5%":  `a step's $\angle OPQ$, 5\%`,
		"λmin of m.csv, 1e6": `$\lambda _{\mathrm{min}}$ of m.csv, 1e6`,
		"x₁²₃":               `$x_{1}{}^{2}{}_{3}$`,
	} {
		if got := (Label{Text: text}).tex(); strings.ReplaceAll(got, `\| `, `\|`) != want {
			t.Errorf("%s is %s, not %s", text, got, want)
		}
	}
	if got := Literal("é温", Text).tex(); got != `é\alMissing{6E}{29}{温}` {
		t.Error(got)
	}
}

func TestNoTextRunsAsTeX(t *testing.T) {
	pieces := append(strings.Split("\\{}$&#^_%~ \n\r\x00\x7f\"`@x₀²λ温", ""), "input", "^^5c", "${", "_{", "\xff")
	harmless := regexp.MustCompile(`\\(backslash |sim |lambda |symbol\{3[46]\}|texttt|mbox|mathrm|alMissing|[{}&#%_^` + "`" + `])|[_^]\{`)
	rng := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		text := ""
		for range 8 {
			text += pieces[rng.IntN(len(pieces))]
		}
		for _, tex := range []string{Literal(text, Text).tex(), Label{Text: text}.tex(), proseTeX(text)} {
			rest := harmless.ReplaceAllStringFunc(tex, func(code string) string {
				if code == "_{" || code == "^{" {
					return "{"
				}
				return ""
			})
			balanced := strings.Count(rest, "{") == strings.Count(rest, "}") && strings.Count(rest, "$")%2 == 0
			if strings.ContainsAny(rest, "\\&#%^_~\n\r\x00\x7f") || !balanced {
				t.Fatalf("%q became %q", text, tex)
			}
		}
	}
}

// corners are the coordinates in the paths of a scene's TikZ.
func corners(s *Scene) (points []Point) {
	var m markup
	for i := range s.shapes {
		s.path(&m, &s.shapes[i])
	}
	for _, match := range regexp.MustCompile(`\((.*?),(.*?)\)`).FindAllStringSubmatch(string(m), -1) {
		x, _ := strconv.ParseFloat(match[1], 64)
		y, _ := strconv.ParseFloat(match[2], 64)
		points = append(points, Point{x, y})
	}
	return points
}

func TestAHugeCircleBecomesItsVisibleArc(t *testing.T) {
	s, center := New(300, 200), Point{150, 1e6 + 100}
	s.Ellipse(AALine, center, 1e6, 1e6)
	arc := corners(s)
	for _, p := range arc {
		if !s.Contains(p) || math.Abs(p.Minus(center).Length()-1e6) > 0.15 {
			t.Errorf("%v is not on the arc", p)
		}
	}
	if len(arc) < 2 || math.Abs(arc[0].X-arc[len(arc)-1].X) != 300 {
		t.Errorf("%v does not cross the scene", arc)
	}
}

func TestALongLineIsThinnedButKeepsItsSpikes(t *testing.T) {
	rng, line := rand.New(rand.NewPCG(3, 4)), make([]Point, 100_000)
	for i := range line {
		line[i] = Point{300 * float64(i) / float64(len(line)), 50 + 100*rng.Float64()}
	}
	line[31_234].Y, line[70_001].Y = 1, 199
	s := New(300, 200)
	s.Line(AALine, line...)
	thinned, low, high := corners(s), 100.0, 100.0
	for _, p := range thinned {
		low, high = min(low, p.Y), max(high, p.Y)
	}
	if len(thinned) > 1300 || low != 1 || high != 199 {
		t.Errorf("%d corners, from %g to %g", len(thinned), low, high)
	}
}

func TestBarsReachTheirValuesOnBothSidesOfZero(t *testing.T) {
	s := New(100, 200)
	Chart{s, s.Box, Axis{High: 3}, Axis{Low: -1, High: 1}}.Bars(AA, 5, Point{1, 0.5}, Point{2, -0.5})
	if ends := corners(s); ends[1].Y-2.5 != 50 || ends[3].Y+2.5 != 150 {
		t.Errorf("the bars are %v", ends)
	}
}
