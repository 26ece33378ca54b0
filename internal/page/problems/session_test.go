package problems

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

func finish(s *session) *session {
	for s.status().Working {
		s.work(time.Hour)
	}
	return s
}

func opened(t *testing.T, fragment string) *session {
	t.Helper()
	s := newSession()
	t.Cleanup(s.cancel)
	if wrong := s.open(fragment); len(wrong) > 0 {
		t.Fatal(fragment, wrong)
	}
	return s
}

func TestAFaultKeepsTheLastStudyAndTheInput(t *testing.T) {
	for key, text := range map[string]string{"map": "cos(x", "x0": "1,2,3", "methods": "newton"} {
		s := finish(opened(t, "map=cos(x)"))
		before := s.study
		s.change(settings.Changes{key: text})
		s.change(settings.Changes{"k": "2"})
		if fault := s.view().Fault; fault == nil || fault.Key != key || s.study != before || settings.Split(s.state().Fragment)[key] != text || s.state().Values != nil {
			t.Errorf("%s=%s: fault %+v, settings %s", key, text, fault, s.values.Fragment())
		}
		s.open("map=cos(x)")
		if finish(s).view().Fault != nil || s.state().Values.Evaluations["plain"] != 60 {
			t.Errorf("%s: mending it does not bring the race back", key)
		}
	}
	if view := finish(opened(t, "map=x+")).view(); view.Fault == nil || view.Fault.At == nil || view.Advice == "" {
		t.Errorf("a link with a fault shows %+v", view)
	}
}

func TestABadFileKeepsTheMatrixAndItsError(t *testing.T) {
	s := opened(t, "problem=matrix")
	s.give(File{"matrix", "good"}, []byte("0.5 0\n0 0.25"))
	before := finish(s).study
	s.give(File{"matrix", "bad"}, []byte("1 2\n3"))
	finish(s).change(settings.Changes{"k": "1"})
	s.change(settings.Changes{"split": "jacobi"})
	if view := s.view(); view.Fault == nil || view.Fault.Line != 2 || view.Title != "good" || s.study != before {
		t.Errorf("fault %+v, title %q", view.Fault, view.Title)
	}
}

func TestAMatrixStaysOutOfTheState(t *testing.T) {
	s := opened(t, "problem=matrix")
	s.give(File{"matrix", "secret.txt"}, []byte("0.123456 0.3\n0.3 0.1"))
	finish(s).give(File{Kind: "rhs"}, []byte("7654321 1"))
	state := finish(s).state()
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
	s.give(File{"matrix", "mine"}, []byte("0.5"))
	s.change(settings.Changes{"problem": "pagerank"})
	if kind := finish(s).study.Kind; kind != "pagerank" {
		t.Error("the page shows", kind)
	}
	if s.change(settings.Changes{"problem": "matrix"}); s.study.Title != "mine" {
		t.Error("the file was lost for", s.study.Title)
	}
}

func TestAStartOfAnotherSizeIsDroppedWithANotice(t *testing.T) {
	s := opened(t, "map=y/2;x/2&x0=1,2")
	notices := s.change(settings.Changes{"problem": "em"})
	if len(notices) != 1 || notices[0].Key != "x0" || s.fault != nil || s.study.Kind != "em" {
		t.Error(notices, s.fault, s.study.Kind)
	}
}

func TestCancelAndRestartAtEveryPause(t *testing.T) {
	const fragment = "map=cos(x)&tolerance=1e-4"
	want := finish(opened(t, fragment)).view()
	for pauses := 0; ; pauses++ {
		s := opened(t, fragment)
		for range pauses {
			s.work(0)
		}
		if !s.status().Working {
			if pauses < 5 || !reflect.DeepEqual(s.view(), want) {
				t.Errorf("%d slices give %+v", pauses, s.view())
			}
			return
		}
		s.cancel()
		s.change(settings.Changes{"theme": "dark"})
		if view := s.view(); view.Working || !view.Cancelled || view.Advice != "" && view.Advice != want.Advice || view.Verdict != "" && view.Verdict != want.Verdict {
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
			if !s.status().Working {
				break
			}
			s.work(0)
		}
		if !reflect.DeepEqual(s.view(), finish(opened(t, fragment)).view()) || CSV(s.study) != CSV(finish(opened(t, fragment)).study) {
			t.Errorf("%s: work in slices gives other results", fragment)
		}
	}
}

func checkOutputs(t *testing.T, fragment string, s *session) {
	t.Helper()
	outputs := map[string]any{"view": s.view(), "state": s.state(), "report": NewReport(s.study), "tables": s.figures().Tables()}
	for _, k := range kinds {
		outputs[k.name] = s.figures().picture(Drawing{k.name, 400, 300})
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
	s := newSession()
	s.cancel()
	if _, drawn := s.view().Captions["depth"]; drawn {
		t.Error("the chart of depths is drawn with no run")
	}
}
