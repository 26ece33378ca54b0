package explorer

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/figure/quad"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
)

var allPanels = Settings.Field("panels").Words

// quickPanels leaves out the one whose search takes seconds. It is still drawn, with no findings.
var quickPanels = slices.DeleteFunc(slices.Clone(allPanels), func(name string) bool { return name == "depths" })

func open(t *testing.T, fragment string) *Explorer {
	t.Helper()
	e, problems := New(fragment + "&panels=" + strings.Join(quickPanels, ","))
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return e
}

func finish(t *testing.T, e *Explorer) {
	t.Helper()
	if err := e.Finish(t.Context()); err != nil {
		t.Fatal(err)
	}
}

func gesture(e *Explorer, kind model.GestureKind, panel, handle string, at figure.Point) {
	e.Gesture(model.Gesture{Drawing: model.Drawing{Name: panel}, Kind: kind, Handle: handle, X: at.X, Y: at.Y})
}

// draw finishes the work, and checks that the frame has no NaN and nothing out of place.
func draw(t *testing.T, e *Explorer, width, height float64) Frame {
	t.Helper()
	request := Request{SVG: true, Quads: true, Fresh: true}
	for _, name := range allPanels {
		request.Sizes = append(request.Sizes, model.Drawing{Name: name, Width: width, Height: height})
	}
	finish(t, e)
	frame, quads := e.Frame(request)
	text, err := json.Marshal([]any{frame, e.Tables(""), e.run.Values()})
	if err != nil || strings.Contains(string(text), "NaN") || strings.Contains(string(text), "Inf") {
		t.Fatalf("%.200s has a number that is not finite (%v)", e.setup.Fragment(), err)
	}
	for ; len(quads) > 0; quads = quads[quad.Size:] {
		var q quad.Quad
		if q.Decode(quads); slices.ContainsFunc(q.Numbers[:], func(x float32) bool { return !(x > -1e6 && x < 1e6) }) {
			t.Fatalf("%.200s has the shape %+v", e.setup.Fragment(), q)
		}
	}
	for _, panel := range frame.Panels {
		for _, h := range panel.Handles {
			if !(figure.Box{Width: width, Height: height}).Contains(figure.Point{X: float64(h.X), Y: float64(h.Y)}) {
				t.Fatalf("%.200s has the handle %+v out of reach", e.setup.Fragment(), h)
			}
		}
	}
	return frame
}

func TestDegenerateSettingsGiveAPicture(t *testing.T) {
	for _, spectrum := range []string{
		"lmin=0.5&lmax=0.5", "lmin=-0.7&lmax=0.7", "lmin=0&lmax=0", "lmin=-0.999&lmax=0.999", "lmin=0.999&lmax=0.999",
		"lmin=-0.999&lmax=-0.999", "lmin=0&lmax=1e-300", "eig=0.4",
		"skew=100", "skew=-1.3", "lmin=0&lmax=0&skew=1", "lmin=0.999&lmax=0.999&skew=1e-300",
	} {
		for _, rest := range []string{"", "k=0", "x0=0,0", "x0=0,1", "x0=1,0", "x0=1e200,-1e200&bend=1", "x0=1e-310,1e-320", "m=3&cap=1&k=500", "damping=0.001", "steps=1", "p=50&q=180&mix=-5"} {
			if spectrum == "eig=0.4" && strings.Contains(rest, "x0") {
				continue
			}
			e := open(t, spectrum+"&"+rest)
			for _, size := range [][2]float64{{600, 400}, {100, 60}} {
				if frame := draw(t, e, size[0], size[1]); len(frame.Panels) != len(allPanels) {
					t.Errorf("%s&%s has %d panels", spectrum, rest, len(frame.Panels))
				}
			}
		}
	}
}

func TestAFrameCanBeDrawnAtEveryStageOfTheWork(t *testing.T) {
	e := open(t, "eig=0.5,-0.3,0.1&m=2&k=500")
	request := Request{Quads: true, Fresh: true}
	for _, name := range allPanels {
		request.Sizes = append(request.Sizes, model.Drawing{Name: name, Width: 600, Height: 400})
	}
	for ; !e.run.Done(); e.run.Advance() {
		if frame, _ := e.Frame(request); frame.Step != e.run.Last() || frame.Done || !e.pending() {
			t.Fatalf("after %d steps the frame shows step %d", e.run.Last(), frame.Step)
		}
	}
}

func handleOf(t *testing.T, frame Frame, name string) (panel string, at figure.Point) {
	t.Helper()
	for _, p := range frame.Panels {
		for _, h := range p.Handles {
			if h.Name == name {
				return p.Name, figure.Point{X: float64(h.X), Y: float64(h.Y)}
			}
		}
	}
	t.Fatal("there is no handle", name)
	return "", figure.Point{}
}

func TestAHandleStaysUnderThePointer(t *testing.T) {
	for _, fragment := range []string{"", "damping=0.7&lmin=-0.9", "eig=-0.9,0.1,0.5", "x0=3e-9,1e-8"} {
		for name, move := range map[string]figure.Point{"lmin": {Y: -40}, "lmax": {Y: 25}, "p": {X: -90}, "x0": {X: 9, Y: 14}, "w": {X: 10, Y: 12}} {
			e := open(t, fragment+"&triangle=widest")
			panel, at := handleOf(t, draw(t, e, 600, 400), name)
			gesture(e, "drag", panel, name, at.Plus(move))
			if _, got := handleOf(t, draw(t, e, 600, 400), name); got.Minus(at.Plus(move)).Length() > 1 {
				t.Errorf("%q: %s is at %v, and the pointer at %v", fragment, name, got, at.Plus(move))
			}
		}
	}
}

func TestAClickOnAStepSelectsIt(t *testing.T) {
	e := open(t, "k=3")
	draw(t, e, 600, 400)
	gesture(e, "click", "residuals", "", figure.Point{X: 1000, Y: 50})
	if got := e.setup.Int("k"); got != e.run.Last() {
		t.Errorf("a click beyond the end selects step %d of %d", got, e.run.Last())
	}
	// The circle's ends give the lemma's scale.
	frame := draw(t, e, 600, 400)
	_, top := handleOf(t, frame, "lmax")
	_, bottom := handleOf(t, frame, "lmin")
	unit, q := (bottom.Y-top.Y)/1.2, e.run.Steps[9].Frame.Q
	if gesture(e, "click", "lemma", "", figure.Point{X: top.X + unit*q.X, Y: top.Y + unit*(0.8-q.Y)}); e.setup.Int("k") != 9 {
		t.Errorf("a click on Q₉ selects step %d", e.setup.Int("k"))
	}
}

func TestABadEditChangesNothing(t *testing.T) {
	e := open(t, "eig=0.1,0.2,0.3")
	before := e.setup.Fragment()
	for _, changes := range []settings.Changes{{"eig": "0.1, oops"}, {"eig": "0.1, 4"}, {"x0": "1 2"}, {"lmax": "2"}} {
		if problems := e.Edit(changes); len(problems) != 1 || e.setup.Fragment() != before {
			t.Errorf("%v: problems %v, settings %s", changes, problems, e.setup.Fragment())
		}
	}
}

func TestRandomWalk(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	edits := strings.Fields("m=0 m=1 m=1 m=2 m=7 m=full restart=1 restart=0 cap=1 cap=2 cap= cap= bend=1 bend=0 damping=0.3 damping=1 " +
		"eig=0.3 eig=0.5,0.5,0.5 eig=0.9,-0.2,0.4,0 eig= eig= x0=0,0 x0=1e200,1 x0=1e-200,0 x0= k=0 k=500 k=3 highlight=circle highlight=")
	e := open(t, "")
	e.Edit(settings.Changes{"panels": "lemma"}) // the sweep is slow, and has its own test
	for range 400 {
		width, height := 100+600*rng.Float64(), 60+500*rng.Float64()
		frame := draw(t, e, width, height)
		if again, problems := linear.Open(Settings, e.setup.Fragment()); len(problems) > 0 || !again.Problem().Equal(e.run.Problem) {
			t.Fatalf("the link %s does not bring the run back (%v)", e.setup.Fragment(), problems)
		}
		panel, at := frame.Panels[rng.IntN(len(allPanels))], figure.Point{X: (1.4*rng.Float64() - 0.2) * width, Y: (1.4*rng.Float64() - 0.2) * height}
		switch action := rng.IntN(4); {
		case action == 0:
			e.Edit(settings.Split(edits[rng.IntN(len(edits))]))
		case action == 1 || len(panel.Handles) == 0:
			gesture(e, "click", panel.Name, "", at)
		case action == 2:
			gesture(e, "drag", panel.Name, panel.Handles[rng.IntN(len(panel.Handles))].Name, at)
			e.Gesture(model.Gesture{Kind: "release"})
		default:
			gesture(e, "nudge", panel.Name, panel.Handles[rng.IntN(len(panel.Handles))].Name, figure.Point{X: float64(rng.IntN(21) - 10), Y: 1})
		}
	}
}

func TestPictureIsStandaloneSVG(t *testing.T) {
	e := open(t, "")
	finish(t, e)
	svg, _ := figure.Print{Dark: true}.File(e.Sheet(allPanels))
	var parsed struct {
		Panels []struct{} `xml:"svg"`
	}
	if err := xml.Unmarshal([]byte(svg), &parsed); err != nil || len(parsed.Panels) != len(allPanels) || strings.Contains(svg, "var(") {
		t.Errorf("%d panels, error %v", len(parsed.Panels), err)
	}
}

func TestCSVHoldsTheRun(t *testing.T) {
	e := open(t, "x0=1,0.6&lmin=-0.3&lmax=0.9")
	finish(t, e)
	rows, err := csv.NewReader(strings.NewReader(e.CSV())).ReadAll()
	if err != nil || len(rows) != e.run.Last()+2 {
		t.Fatal(len(rows), err)
	}
	for column, want := range map[string]float64{"k": 2, "p_x": -7.03820512820513, "sin_opq": 0.12659564281777658, "x2": 0.49845525563208476} {
		if got, _ := strconv.ParseFloat(rows[3][slices.Index(rows[0], column)], 64); math.Abs(got-want) > 1e-9 {
			t.Errorf("%s is %v, want %v", column, got, want)
		}
	}
}

func TestAPresetsNoteLastsAsLongAsItsRun(t *testing.T) {
	e := open(t, "")
	e.Preset("stall")
	for _, c := range []struct{ change, preset string }{{"k=2", "stall"}, {"lmax=0.3", ""}} {
		e.Edit(settings.Split(c.change))
		if frame, _ := e.Frame(Request{Fresh: true}); frame.Fields["preset"] != c.preset || (frame.Texts["preset-note"] != "") != (c.preset != "") {
			t.Errorf("after %s the preset is %q, with the note %q", c.change, frame.Fields["preset"], e.note)
		}
	}
}

func TestOnlyAFreshFrameRepeatsWhatThePageHas(t *testing.T) {
	e := open(t, "")
	first := draw(t, e, 600, 400)
	same, quads := e.Frame(Request{})
	for i, fresh := range draw(t, e, 600, 400).Panels {
		if p := same.Panels[i]; p.SVG != "" || len(p.Labels) > 0 || len(quads) > 0 || p.LabelCount != fresh.LabelCount {
			t.Errorf("%s is sent again unchanged", p.Name)
		}
		if fresh.SVG != first.Panels[i].SVG || len(fresh.Labels) != fresh.LabelCount {
			t.Errorf("a fresh %s is incomplete", fresh.Name)
		}
	}
}

func TestHomeAndEndTakeEachHandleToItsLimits(t *testing.T) {
	const fragment = "steps=20&triangle=widest&panels=lemma,iterates,directions,map,mix,depths"
	e, _ := New(fragment)
	tried := 0
	for _, panel := range draw(t, e, 600, 400).Panels {
		for _, h := range panel.Handles {
			for end, way := range []float64{-1, 1} {
				e.Open(fragment)
				draw(t, e, 600, 400)
				gesture(e, "jump", panel.Name, h.Name, figure.Point{X: way})
				draw(t, e, 600, 400)
				limits := [2]float64{}
				for i := range limits {
					limits[i], _ = strconv.ParseFloat(h.Values[i], 64)
				}
				now := e.shown[panel.Name].Handle(h.Name)
				if tried++; now == nil || math.Abs(math.Remainder(now.Value-limits[end], 360)) > 0.04*(limits[1]-limits[0]) {
					t.Errorf("%s goes to %+v, want %v", h.Name, now, limits[end])
				}
			}
		}
	}
	if tried < 20 {
		t.Errorf("only %d jumps", tried)
	}
}
