package tour

import (
	"context"
	"fmt"
	"hash/crc32"
	"math"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// class has both names and numbers that differ in one digit.
func class() (students []string) {
	for i := range 150 {
		students = append(students, strconv.Itoa(20260001+i), fmt.Sprintf("student %c%c", 'a'+i%26, 'α'+i/26))
	}
	return students
}

func marked(e exercise, answer string) Task {
	task, _ := e.mark(answer)
	return task
}

func word(e exercise, name string) float64 {
	number, _ := strconv.ParseFloat(e.words[name], 64)
	return number
}

// climb presses the arrow keys on a panel's handles, for as long as that raises a reading.
func climb(e exercise, panel string, handles []string, reading func(panels.View) float64) string {
	figure, _ := explorer.New(e.given + "&" + e.start)
	_ = figure.Finish(context.Background())
	kind, _ := panels.Named(panel)
	for improved := true; improved; {
		improved = false
		for _, handle := range handles {
			for _, way := range []float64{10, -10, 1, -1} { // with Shift, and without
				before, height := figure.View().Setup, reading(figure.View())
				figure.Edit(kind.Draw(figure.View(), 340, 300).Handle(handle).Nudge(way, 0))
				if _ = figure.Finish(context.Background()); reading(figure.View()) > height {
					improved = true
				} else {
					figure.Open(before.Fragment())
					_ = figure.Finish(context.Background())
				}
			}
		}
	}
	return e.answerIn(figure.View().Setup)
}

// solvers answer as a student would, with the hint and the page's own controls.
var solvers = map[string]func(exercise) string{
	"crawl": func(e exercise) string {
		guess := math.Round(1000 * math.Pow(10, -12/word(e, "fewest")))
		for thousandths := guess; ; thousandths++ {
			if answer := settings.Format(thousandths / 1000); marked(e, answer).Verdict.Solved || thousandths > guess+25 {
				return answer
			}
		}
	},
	"mix": func(e exercise) string {
		return climb(e, "mix", []string{"mix"}, func(v panels.View) float64 { return -panels.NewMix(v.Run, 1).Length(v.Setup.Number("mix")) })
	},
	"widest": func(e exercise) string {
		return climb(e, "lemma", []string{"q", "p"}, func(v panels.View) float64 {
			return math.Sin(geometry.Angle(panels.ReadersAngle(v.Setup, v.Run.Circle())))
		})
	},
	"stall": func(e exercise) string {
		return climb(e, "directions", []string{"direction"}, func(v panels.View) float64 { return v.Run.Rate() })
	},
	"depth": func(e exercise) string { return e.words["count"] },
	"skew": func(e exercise) string {
		s := e.initial.Problem().Spectrum()
		return settings.Format(math.Ceil(100*math.Sqrt(1.001-s.Min*s.Max)) / 100)
	},
}

func TestEveryStudentCanSolveTheirOwnButSeldomWithAFriendsAnswer(t *testing.T) {
	for _, c := range challenges {
		var exercises []exercise
		var answers []string
		for _, student := range class() {
			e := newExercise(c, student)
			answer := solvers[c.name](e)
			if start, end := marked(e, ""), marked(e, answer); start.Verdict.Solved || !end.Verdict.Solved {
				t.Errorf("%s for %s, with %s: %v at the start, and %v with %s", c.name, student, e.given, start.Verdict, end.Verdict, answer)
			}
			exercises, answers = append(exercises, e), append(answers, answer)
		}
		const friends = 5
		copied := 0
		for i, e := range exercises {
			for j := 1; j <= friends; j++ {
				if marked(e, answers[(i+j)%len(answers)]).Verdict.Solved {
					copied++
				}
			}
		}
		share := float64(copied) / float64(friends*len(answers))
		if t.Logf("%s: a friend's answer passes %.0f%% of the time", c.name, 100*share); share > 0.25 {
			t.Fail()
		}
	}
}

func TestTheWordsAreTrueOfEachStudentsNumbers(t *testing.T) {
	for _, student := range class() {
		e := newExercise(stall, student)
		if s := e.initial.Problem().Spectrum(); s.Max != word(e, "size") || s.Min != -s.Max {
			t.Errorf("%s: ±%s for %v", student, e.words["size"], s)
		}
		if hinted := settings.Format(math.Tan(word(e, "angle")*math.Pi/180), 1); !marked(e, hinted).Verdict.Solved {
			t.Errorf("%s: %s° does not stall %s", student, e.words["angle"], e.given)
		}
		if marked(e, "1e-320,1e-320").Verdict.Solved {
			t.Errorf("%s: rounding stalls %s", student, e.given)
		}

		e = newExercise(depth, student)
		problem := e.initial.Problem()
		n := len(slices.Compact(slices.Clone(problem.Eigenvalues)))
		if word(e, "count") != float64(n) || word(e, "ticks") != float64(n-2) || word(e, "steps") != float64(n+1) {
			t.Errorf("%s: %v for %s", student, e.words, e.given)
		}
		// Another solver's rounding must not change a verdict, so both sides are far from the tolerance.
		left := func(depth int) float64 {
			problem.Depth = depth
			residuals := linear.Solve(problem).Residuals
			return residuals[n+1] / residuals[0]
		}
		if enough, short := left(n), left(n-1); enough > 1e-14 || short < 1e-10 {
			t.Errorf("%s: depth %d leaves %g, and one less %g", student, n, enough, short)
		}
		for _, wrong := range []string{"0", strconv.Itoa(n - 1), strconv.Itoa(n + 1), "500", "full"} {
			if marked(e, wrong).Verdict.Solved {
				t.Errorf("%s: %s is not the least depth for %d eigenvalues", student, wrong, n)
			}
		}
	}
}

const everything = "homework=crawl,mix,widest,stall,depth"

// Links that have been handed in rely on these values. If this fails, mend the code and not the test.
func TestTheSeedingIsFrozen(t *testing.T) {
	var all strings.Builder
	for _, student := range append(class(), "李雷", "Straße", "R&D = 100%") {
		for _, c := range []step{crawl, mix, widest, stall, depth} {
			e := newExercise(c, student)
			fmt.Fprintln(&all, e.given, e.start, e.words)
		}
	}
	if sum := crc32.ChecksumIEEE([]byte(all.String())); sum != 0xddbf2130 {
		t.Errorf("the class's numbers have changed: their checksum is %#x", sum)
	}
	// Each pair of answers lies either side of the edge of what passes.
	for name, c := range map[string]struct{ given, right, wrong string }{
		"crawl":  {"λmin = −0.36; x₀ = (0.59, 1)", "0.874", "0.873"},
		"mix":    {"λmin = −0.03; λmax = 0.49; x₀ = (0.45, 1); step 1", "1.24", "1.25"},
		"widest": {"λmin = −0.42; λmax = 0.44", "0.02,-66", "0.02,-67"},
		"stall":  {"λmin = −0.32; λmax = 0.32", "0.45,1", "0.46,1"},
		"depth":  {"eigenvalues −0.82, −0.42, −0.18, 0.25, 0.6", "5", "6"},
	} {
		link := "homework=" + name + "&student=Ada&answer-" + name + "="
		if right, wrong := mark(link + c.right).Tasks[0], mark(link + c.wrong).Tasks[0]; right.Given != c.given || !right.Verdict.Solved || wrong.Verdict.Solved {
			t.Errorf("Ada's %s is now %s, with %v and %v", name, right.Given, right.Verdict, wrong.Verdict)
		}
	}
}

func TestANameIsTextAndForgivesCaseAndSpaces(t *testing.T) {
	numbers := func(name string) string {
		h := mark(everything + "&student=" + strings.ReplaceAll(url.QueryEscape(name), "+", "%20"))
		if again := mark(h.HandIn); again.Student != strings.Join(strings.Fields(name), " ") {
			t.Errorf("%q comes back from %s as %q", name, h.HandIn, again.Student)
		}
		return fmt.Sprint(h.Tasks)
	}
	seen := map[string]string{}
	for _, alike := range [][]string{
		{"Ada Lovelace", "  ada   LOVELACE\t", "Ada\u00a0Lovelace\u200b"},
		{"123456", "123 456"},
		{"Οδυσσέας", "ΟΔΥΣΣΈΑΣ"},
		{"Weiß", "WEISS"},
		{"李雷", "李\u3000雷"},
		{"李蕾"}, {"a&b=c"}, {"a"}, {"100%"}, {"%41+#"},
	} {
		first := numbers(alike[0])
		if other, taken := seen[first]; taken {
			t.Errorf("%q and %q get the same numbers", other, alike[0])
		}
		seen[first] = alike[0]
		for _, name := range alike[1:] {
			if numbers(name) != first {
				t.Errorf("%q and %q get different numbers", alike[0], name)
			}
		}
	}
	if h := mark(everything + "&student=%20%E2%80%8B&step=mix"); len(h.Tasks) > 0 || h.Step != summary {
		t.Errorf("a blank name gives %+v", h)
	}
}

func TestOnlyTheAnswerCounts(t *testing.T) {
	const link = "homework=crawl,stall&student=Ada&answer-stall=0.5,1"
	honest := mark(link)
	forged := mark(link + "&step=stall&solved=crawl,stall&lmin=-0.6&lmax=0.6&x0=0.125,1&m=0&tolerance=1e-4")
	if fmt.Sprint(forged.Tasks) != fmt.Sprint(honest.Tasks) || forged.HandIn != link || honest.Tasks[1].Verdict.Solved {
		t.Errorf("%+v, against %+v", forged, honest)
	}
	if honest.Step != summary || forged.Step != "stall" || len(honest.Problems) != 0 || len(forged.Problems) != 5 {
		t.Error(honest.Step, honest.Problems, forged.Step, forged.Problems)
	}
}

func TestABadAnswerIsNamedAndKeptButCountsForNothing(t *testing.T) {
	for answer, cause := range map[string]string{
		"answer-crawl=-0.9":         "lmax: it cannot go below λmin",
		"answer-crawl=2":            "outside the range",
		"answer-mix=1%26lmax%3D0.5": "is not a number",
		"answer-widest=,":           "p: an answer needs a value",
		"answer-widest=0.1":         "q: an answer needs a value",
		"answer-stall=1,2,3":        "one entry per eigenvalue",
		"answer-depth=2.5":          "not a whole number",
	} {
		h := mark(everything + "&student=Ada&" + answer)
		counted := slices.ContainsFunc(h.Tasks, func(task Task) bool { return task.Answer != "" || task.Verdict.Solved })
		if counted || len(h.Problems) != 1 || !strings.Contains(h.Problems[0].Text, cause) || !strings.HasSuffix(h.HandIn, answer) {
			t.Errorf("%s: %v in %s, want %q", answer, h.Problems, h.HandIn, cause)
		}
	}
}

func TestPunctuationAfterALinkIsNoPartOfItsAnswer(t *testing.T) {
	for _, ending := range []string{".", ").", ">,"} {
		if h := mark("homework=crawl&student=Ada&answer-crawl=0.874" + ending); len(h.Problems) > 0 || h.Tasks[0].Answer != "λmax = 0.874" {
			t.Errorf("%q gives %q, with %v", ending, h.Tasks[0].Answer, h.Problems)
		}
	}
}

func TestAFigureAnswersOnlyWithWhatIsAskedFor(t *testing.T) {
	const link = "homework=crawl,mix&student=Ada"
	for _, c := range []struct{ held, figure, want, problem string }{
		{"", "k=9", "", ""},
		{"", "lmax=0.9&k=9", "&answer-crawl=0.9", ""},
		{"&answer-crawl=0.9&answer-mix=1", "lmax=0.8", "&answer-crawl=0.8&answer-mix=1", ""},
		{"&answer-crawl=0.9", "lmax=0.8&x0=1,1", "&answer-crawl=0.9", "x0"},
		{"&answer-crawl=0.9", "m=2", "&answer-crawl=0.9", "m"},
	} {
		figure, _ := linear.Open(explorer.Settings, mark(link + c.held).Tasks[0].Settings+"&"+c.figure)
		h, problem := answer(link+c.held+"&step=crawl", figure), ""
		for _, p := range h.Problems {
			problem += p.Key
		}
		if h.HandIn != link+c.want || h.Step != "crawl" || problem != c.problem {
			t.Errorf("%+v gives %s at %s, with %v", c, h.HandIn, h.Step, h.Problems)
		}
	}
}
