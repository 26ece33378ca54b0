package tyler

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A sitting is the page with workers that run on goroutines.
type sitting struct {
	*Page
	t    *testing.T
	pool *job.Pool
}

func sit(t *testing.T, fragment string) sitting {
	t.Helper()
	files := map[string][]byte{"own:bad": []byte("a,b\nx,y\n")}
	for _, name := range []string{"stars", "iris"} {
		files["sample:"+name], files["own:"+name] = []byte(sampleText(t, name)), []byte(sampleText(t, name))
	}
	s := sitting{New(), t, &job.Pool{Calls: workerCalls, Files: files}}
	s.Open(fragment)
	return s.finish()
}

func (s sitting) finish() sitting {
	s.t.Helper()
	if err := model.Finish(s.t.Context(), s.Page, s.pool, nil); err != nil {
		s.t.Fatal(err)
	}
	return s
}

func (s sitting) edit(key, text string) View {
	s.t.Helper()
	if refusals := s.Edit(settings.Changes{key: text}); len(refusals) > 0 {
		s.t.Fatal(refusals)
	}
	return s.finish().View()
}

func (s sitting) give(name string) View {
	s.Page.give(OwnTable{Input: "own:" + name, Name: name})
	return s.finish().View()
}

func TestAFailedTableLeavesTheLastResultAndARemedyLeadsBack(t *testing.T) {
	s := sit(t, "")
	s.give("iris")
	s.edit("center", "5.8,3,4.3,1.3")
	failed := s.give("bad")
	if failed.Texts["source"] != "iris" || failed.Fields["centering"] != "auto" || failed.Messages["error"][0].ID != "no-estimate" {
		t.Fatal(failed.Texts["source"], failed.Fields, failed.Messages["error"])
	}
	s.Edit(failed.Messages["error"][0].Remedy.Changes)
	if back := s.finish().View(); back.Fields["center"] != "5.8,3,4.3,1.3" || back.Messages["error"] != nil {
		t.Error(back.Fields, back.Messages["error"])
	}
	if state := s.State(); state.Fragment != "" || !state.Private {
		t.Errorf("a host would hear %+v", state)
	}
}

func TestATypedCentreFollowsItsColumns(t *testing.T) {
	s := sit(t, "data=iris&center=5.8,3,4.3,1.3&x=3")
	if v := s.edit("columns", "1,3,4"); v.Fields["center"] != "5.8,4.3,1.3" || v.Fields["x"] != "1" {
		t.Error(v.Fields)
	}
	if v := s.edit("columns", "1,2,3"); v.Fields["centering"] != "auto" || v.Messages["remarks"][0].ID != "center-lapsed" {
		t.Error(v.Fields, v.Messages["remarks"])
	}
}

func TestAReopenedTableRacesItsMovedPoints(t *testing.T) {
	s := sit(t, "")
	s.give("stars")
	unmoved := s.race.lanes[0].Relative
	point := s.Draw(model.Drawing{Name: "scatter", Width: 500, Height: 400}).Handles[20]
	s.Gesture(model.Gesture{Kind: "drag", Handle: point.Name, X: 480, Y: 20})
	moved := s.finish().race.lanes[0].Relative
	s.edit("data", "iris")
	if v := s.edit("data", "own:stars"); !v.Shown["moved"] || slices.Equal(moved, unmoved) || !slices.Equal(s.race.lanes[0].Relative, moved) {
		t.Errorf("moved %v, and the plain iteration's residuals are\n%v, want\n%v", v.Shown["moved"], s.race.lanes[0].Relative, moved)
	}
}

func TestAStoppedRaceSaysSoAndCanBeRunAgain(t *testing.T) {
	s := sit(t, "panels=scatter")
	s.Change(settings.Changes{"panels": "race"})
	order := s.Advance(time.Second).Orders[0]
	report, _ := json.Marshal([]Lane{{Outcome: iterate.Running, Relative: []float64{1, 0.5}}})
	s.Hear(job.Reply{Worker: order.Worker, JSON: string(report), IsReport: true})
	if v := s.edit(model.Action, "cancel"); !v.Shown["excuse"] || s.Tables("standings")[0].Rows[0][1] != "stopped after 2" {
		t.Error(v.Texts["race-state"], s.Tables("standings"))
	}
	if v := s.edit(model.Action, "race"); v.Shown["excuse"] || len(s.race.lanes) != len(racers) {
		t.Error(v.Texts["race-state"], s.Tables("standings"))
	}
}

func TestAnExportsLinkTakesTheSameFileAgain(t *testing.T) {
	first := sit(t, "")
	first.give("iris")
	first.edit("columns", "1,3,4")
	first.edit("log", "3")
	_, fragment, _ := strings.Cut(first.State().Link, "#")
	second := sit(t, fragment)
	if second.give("iris"); !reflect.DeepEqual(second.shown.result.Heat, first.shown.result.Heat) || strings.Contains(second.State().Fragment, "iris") {
		t.Errorf("%s opens as %s", fragment, second.State().Link)
	}
}

func TestATypedCentreFollowsChangesThatComeFasterThanEstimates(t *testing.T) {
	s := sit(t, "data=iris&columns=1,2,3&center=5.8,3,4.3")
	s.Change(settings.Changes{"columns": "2,3,4", "center": "3,4.3,1.3"})
	if s.Change(settings.Changes{"columns": "2,3"}); s.asked.values.Word("center") != "3,4.3" {
		t.Error(s.State().Fragment)
	}
}

func TestASampleKeepsItsChoicesWhileAnotherIsOnScreen(t *testing.T) {
	s := sit(t, "data=iris")
	s.edit("centering", "median")
	if v := s.edit("data", "stars"); v.Fields["centering"] != "auto" {
		t.Error(v.Fields)
	}
	if s.edit("data", "iris"); s.State().Fragment != "data=iris&center=median" {
		t.Error(s.State().Fragment)
	}
	for _, bad := range []string{"abc", "1,2,3"} {
		if said := s.Edit(settings.Changes{"center": bad}); len(said) != 1 || s.State().Fragment != "data=iris&center=median" {
			t.Errorf("%s gives %v and %s", bad, said, s.State().Fragment)
		}
	}
}
