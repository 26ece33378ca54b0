package problems

import (
	"encoding/json"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// advance gives a page one slice, and ends any wait at once.
func advance(s *Page, slice time.Duration) {
	for _, order := range s.Advance(slice).Orders {
		s.Hear(job.Reply{Worker: order.Worker})
	}
}

func finish(s *Page) *Page {
	for s.isWorking() {
		advance(s, time.Hour)
	}
	return s
}

// view leaves out the editions, which count the slices.
func (p *Page) view() View {
	p.edition = 0
	return p.View()
}

func opened(t *testing.T, fragment string) *Page {
	t.Helper()
	s := New()
	t.Cleanup(s.cancel)
	if wrong := s.Open(fragment); len(wrong) > 0 {
		t.Fatal(fragment, wrong)
	}
	return s
}

func TestAFaultKeepsTheLastStudyAndTheInput(t *testing.T) {
	for key, text := range map[string]string{"map": "cos(x", "x0": "1,2,3", "methods": "newton"} {
		s := finish(opened(t, "map=cos(x)"))
		before := s.study
		s.Change(settings.Changes{key: text})
		s.Change(settings.Changes{"k": "2"})
		if fault := s.faults(); fault == nil || fault[0].Key != key || s.study != before || settings.Split(s.State().Fragment)[key] != text || s.State().Values != nil {
			t.Errorf("%s=%s: fault %+v, settings %s", key, text, fault, s.values.Fragment())
		}
		s.Open("map=cos(x)")
		if finish(s).faults() != nil || s.State().Values.(Values).Evaluations["plain"] != 60 {
			t.Errorf("%s: mending it does not bring the race back", key)
		}
	}
	if view := finish(opened(t, "map=x+")).view(); view.Messages["faults"][0].End == 0 || view.Texts["advice"] == "" {
		t.Errorf("a link with a fault shows %+v", view)
	}
}

func TestABadFileKeepsTheMatrixAndItsError(t *testing.T) {
	s := opened(t, "problem=matrix")
	s.Give(File{"matrix", "good"}, []byte("0.5 0\n0 0.25"))
	before := finish(s).study
	s.Give(File{"matrix", "bad"}, []byte("1 2\n3"))
	finish(s).Change(settings.Changes{"k": "1"})
	s.Change(settings.Changes{"split": "jacobi"})
	if view := s.view(); !strings.HasPrefix(view.Messages["faults"][0].Text, "line 2:") || view.Texts["title"] != "good." || s.study != before {
		t.Errorf("fault %+v, title %q", view.Messages, view.Texts["title"])
	}
}

func TestAMatrixStaysOutOfTheState(t *testing.T) {
	s := opened(t, "problem=matrix")
	s.Give(File{"matrix", "secret.txt"}, []byte("0.123456 0.3\n0.3 0.1"))
	finish(s).Give(File{Kind: "rhs"}, []byte("7654321 1"))
	state := finish(s).State()
	text, err := json.Marshal(state)
	if err != nil || state.Fragment != "problem=matrix" || state.Caveat == "" || s.study.Solution[0] < 7654321 {
		t.Fatal(state, err)
	}
	for _, private := range []string{"secret", "123456", "7654321"} {
		if strings.Contains(string(text), private) {
			t.Errorf("the state holds %s: %s", private, text)
		}
	}
}

func TestAChoiceMadeWhileAFileIsReadStands(t *testing.T) {
	s := opened(t, "problem=matrix")
	s.Give(File{"matrix", "mine"}, []byte("0.5"))
	s.Change(settings.Changes{"problem": "pagerank"})
	if kind := finish(s).study.Kind; kind != "pagerank" {
		t.Error("the page shows", kind)
	}
	if s.Change(settings.Changes{"problem": "matrix"}); s.study.Title != "mine" {
		t.Error("the file was lost for", s.study.Title)
	}
}

func TestAStartOfAnotherSizeIsDroppedWithANotice(t *testing.T) {
	s := opened(t, "map=y/2;x/2&x0=1,2")
	notices := s.Change(settings.Changes{"problem": "em"})
	if len(notices) != 1 || notices[0].Key != "x0" || s.fault != nil || s.study.Kind != "em" {
		t.Error(notices, s.fault, s.study.Kind)
	}
}

func TestCancelAndRestartAtEveryPause(t *testing.T) {
	const fragment = "map=cos(x)&tolerance=1e-4&theme=dark"
	want := finish(opened(t, fragment)).view()
	for pauses := 0; ; pauses++ {
		s := opened(t, fragment)
		for range pauses {
			advance(s, 0)
		}
		if !s.isWorking() {
			if pauses < 5 || !reflect.DeepEqual(s.view(), want) {
				t.Errorf("%d slices give %+v", pauses, s.view())
			}
			return
		}
		s.cancel()
		s.Change(settings.Changes{"embed": "0"})
		if view := s.view(); view.Progress.Running || !view.Progress.Stopped ||
			!slices.Contains([]string{"", want.Texts["advice"]}, view.Texts["advice"]) || !slices.Contains([]string{"", want.Texts["verdict"]}, view.Texts["verdict"]) {
			t.Fatalf("cancelled at pause %d: %+v", pauses, view)
		}
		if s.restart(); !reflect.DeepEqual(finish(s).view(), want) {
			t.Fatalf("restarted at pause %d: %+v", pauses, s.view())
		}
	}
}

func TestEveryPauseCanBeDrawnAndSlicesChangeNothing(t *testing.T) {
	fragments := []string{
		"map=x+1", "map=x", "map=-x", "map=1e30x", "map=3.9x(1-x)", "map=log(x)", "map=sin(x)", "map=exp(x)", "map=x+exp(-x)", "map=0",
		"map=sqrt(x)&x0=0", "map=1/x", "map=tan(x)", "map=x/2&x0=1e200", "map=x/2&x0=1e-300", "map=y;-x", "map=x;y", "map=exp(y);log(x)",
		"map=1e200y;1e200x", "map=y;z;exp(x)", "problem=matrix",
	}
	for _, key := range galleryKeys() {
		fragments = append(fragments, "problem="+key)
	}
	for _, fragment := range fragments {
		fragment += "&evaluations=20"
		s := opened(t, fragment)
		if s.fault != nil {
			t.Fatal(fragment, s.fault)
		}
		// Later pauses of a stage differ only in the length of the runs.
		for stage, seen := study.Racing, 0; ; seen++ {
			if s.study.Stage != stage {
				stage, seen = s.study.Stage, 0
			}
			if seen < 4 || seen%50 == 0 {
				checkOutputs(t, fragment, s)
			}
			if !s.isWorking() {
				break
			}
			advance(s, 0)
		}
		if !reflect.DeepEqual(s.view(), finish(opened(t, fragment)).view()) || CSV(s.study) != CSV(finish(opened(t, fragment)).study) {
			t.Errorf("%s: work in slices gives other results", fragment)
		}
	}
}

func checkOutputs(t *testing.T, fragment string, s *Page) {
	t.Helper()
	outputs := map[string]any{"view": s.view(), "state": s.State(), "report": NewReport(s.study), "tables": s.Tables("")}
	for _, k := range kinds {
		outputs[k.name] = s.Draw(model.Drawing{Name: k.name, Width: 400, Height: 300})
	}
	for name, output := range outputs {
		text, err := json.Marshal(output)
		if err != nil {
			t.Errorf("%s, stage %d, %s: %v", fragment, s.study.Stage, name, err)
		}
		for _, bad := range []string{"NaN", "Inf", "%!"} {
			if at := strings.Index(string(text), bad); at >= 0 {
				t.Errorf("%s, stage %d, %s: %s", fragment, s.study.Stage, name, text[max(0, at-60):at+len(bad)])
			}
		}
	}
}

func TestACancelledSweepLeavesNoEmptyChart(t *testing.T) {
	s := New()
	s.cancel()
	if _, drawn := s.view().Figures["depth"]; drawn {
		t.Error("the chart of depths is drawn with no run")
	}
}

func TestControlsEditTheListOfMethods(t *testing.T) {
	s := opened(t, "methods=gmres,aa2,restart2")
	for _, c := range []struct{ key, text, want string }{
		{"method-plain", "plain", "plain,gmres,aa2,restart2"},
		{"depths", "7; 3", "plain,aa3,aa7,restart7,gmres"},
		{"add-depth", "5", "plain,aa3,aa5,aa7,restart7,gmres"},
		{"depths", "3, x", "plain,aa3,aa5,aa7,restart7,gmres"},
		{"method-restart", "", "plain,aa3,aa5,aa7,gmres"},
		{"method-restart", "restart", "plain,aa3,aa5,aa7,restart7,gmres"},
	} {
		if refusals := s.Edit(settings.Changes{c.key: c.text}); s.values.Word("methods") != c.want || (len(refusals) > 0) != strings.Contains(c.text, "x") {
			t.Errorf("%s=%s gives %s and %v, want %s", c.key, c.text, s.values.Word("methods"), refusals, c.want)
		}
	}
}

func TestHomeAndEndTakeTheStartAcrossItsPicture(t *testing.T) {
	for _, way := range []float64{-1, 1} {
		s, picture := finish(opened(t, "map=cos(x)")), model.Drawing{Name: "plain", Width: 400, Height: 300}
		end, _ := strconv.ParseFloat(s.Draw(picture).Handles[0].Values[int(way+1)/2], 64)
		if s.Gesture(model.Gesture{Drawing: picture, Kind: "jump", X: way}); math.Abs(s.study.Start[0]-end) > 2e-3 {
			t.Errorf("the start is %v, want %v", s.study.Start, end)
		}
	}
}

func TestAnExampleLeavesAWayBackToTypedFormulas(t *testing.T) {
	s := opened(t, "map=x/7&x0=2")
	s.Edit(settings.Changes{"example": "cos(x)"})
	s.Edit(settings.Changes{"example": "3.2x(1-x)"})
	if s.Edit(s.wayBack()[0].Remedy.Changes); s.State().Fragment != "map=x/7&x0=2" || s.wayBack() != nil {
		t.Error(s.State().Fragment)
	}
}
