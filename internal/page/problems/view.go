package problems

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/formula"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// Values are a race's results, without any of the reader's data.
type Values struct {
	Radius      *float64       `json:"radius,omitempty"`
	Bound       *float64       `json:"bound,omitempty"`
	Evaluations map[string]int `json:"evaluations"` // of each method that reached the solution
}

// State leaves out the reader's matrix.
func (p *Page) State() model.State {
	kind, made := study.KindOf(p.values), p.made.Clone()
	made.Apply(settings.Changes{"k": p.values.Text("k"), "curves": p.values.Text("curves")})
	state := model.State{
		Fragment: p.values.Fragment(), Settings: p.values.Map(), Link: made.Link("problems"), Stem: "problem-" + study.KindOf(made),
		Private: kind == study.Matrix, Unfinished: p.isWorking(),
	}
	state.Settings["panels"] = p.panels()
	switch {
	case p.fault != nil:
		state.Caveat = "The latest input has an error, so a link may not show these figures."
	case kind == study.Matrix && (p.files.Matrix != example || p.files.RHS != nil):
		state.Caveat = "Your matrix and right-hand side stay in this tab. A link or an embed shows an example in their place."
	}
	if p.fault == nil && p.study.Stage >= study.Sweeping {
		values := Values{Evaluations: map[string]int{}}
		values.Radius, values.Bound = radiusAndBound(p.study)
		for _, lane := range p.study.Lanes {
			if lane.Solves() {
				values.Evaluations[lane.Key] = lane.Trace().Evaluations()
			}
		}
		state.Values = values
	}
	return state
}

func (p *Page) progress() *model.Progress {
	switch {
	case p.reading.Running():
		return &model.Progress{Text: "Reading the matrix…", Running: true}
	case p.atlas.task.Running():
		return &model.Progress{Text: "Trying more starts…", Running: true}
	case p.studying.Running():
		return &model.Progress{Text: progress(p.study), Running: true}
	case p.cancelled && p.fault == nil:
		return &model.Progress{Text: "Cancelled. The figures show what was done.", Stopped: true}
	}
	return nil
}

func progress(s *study.Study) string {
	switch s.Stage {
	case study.Measuring:
		return "Finding the eigenvalues…"
	case study.Sweeping:
		done := 0
		for _, depth := range s.Depths {
			done += len(depth.Evaluations)
		}
		return fmt.Sprintf("Trying depths: run %d of %d…", done+1, max(1, len(s.Depths))*s.Starts())
	}
	furthest := 0
	for _, lane := range append([]*study.Lane{s.Plain, s.Auto}, s.Lanes...) {
		if lane.Ending() == iterate.Running {
			furthest = max(furthest, lane.Trace().Evaluations())
		}
	}
	return fmt.Sprintf("Racing: evaluation %s of at most %s…", english.Count(furthest), english.Count(s.Goal.Evaluations))
}

// A View is all the words about the study on screen.
type View struct {
	model.View
	Kind      string     `json:"kind"`   // that the settings ask for: a key of the gallery, "formulas" or "matrix"
	Racing    bool       `json:"racing"` // more is left than the sweep of depths
	Step      int        `json:"step"`
	Last      int        `json:"last"`
	Standings []Standing `json:"standings"`
	Sliders   []Slider   `json:"sliders"`
	Link      string     `json:"link"`     // a fragment for the explorer
	IsFooled  bool       `json:"isFooled"` // the paper's AA misses the plain iteration's fixed point, as the basins show
}

// A Standing is a row of the race's table.
type Standing struct {
	Key         string         `json:"key"`
	Name        string         `json:"name"`
	Swatch      string         `json:"swatch"` // its line, as the inside of an <svg> of 28 × 10
	Ending      iterate.Ending `json:"ending"`
	Evaluations string         `json:"evaluations"`
	Remark      string         `json:"remark"`  // empty if it converged
	IsSpare     bool           `json:"isSpare"` // it waits until the reader calls up every method
}

// View describes the study as far as it has got.
func (p *Page) View() View {
	f, kind, depth := p.figures(), study.KindOf(p.values), depthToTry(p.study)
	v := View{
		Kind: kind, Racing: p.reading.Running() || p.studying.Running() && f.Stage < study.Sweeping,
		Step: f.step, Last: f.last(), Standings: Standings(f.Study), Link: f.Link, Sliders: p.sliders(),
	}
	v.Fields, v.Figures, v.Progress, v.Announcement = p.fields(), p.captions(f), p.progress(), f.Advice().String()
	v.Messages = map[string][]message.Message{"faults": p.faults(), "way-back": append(p.offerParameter(), p.wayBack()...)}
	v.Texts = map[string]string{
		"title": f.Title + ".", "story": f.Story, "source": f.Source,
		"advice": v.Announcement, "published": Published(f.Study), "verdict": f.Verdict(), "about-link": f.AboutLink(),
	}
	v.Texts["about-basins"] = f.aboutBasins()
	v.IsFooled, v.Texts["fooling"] = f.fooling()
	for i, lane := range f.Lanes {
		v.Standings[i].IsSpare = !f.draws(lane)
	}
	v.Shown = map[string]bool{
		"has-basins": f.hasBasins() || v.Fields["panel-basins"] != "", "usual-race": p.made.Word("methods") == methods.UsualRace(),
		"add-depth": depth != 0, "link": f.Link != "", "omega": p.values.Word("sweep") == "weighted", "weight": p.values.Word("split") != "none",
	}
	if code := takeAway(f.Study); code != nil {
		v.Texts["go"], v.Texts["python"] = code.Go, code.Python
	}
	v.Shown["code"] = v.Texts["go"] != ""
	for _, other := range append(galleryKeys(), study.Formulas, study.Matrix) {
		v.Shown[other] = other == kind
	}
	if depth != 0 { // else a click that began before the offer went still means the depth that it showed
		v.Fields["add-depth"], v.Texts["add-depth"] = strconv.Itoa(depth), "Race depth "+strconv.Itoa(depth)
	}
	if v.Racing {
		v.Awaited = slices.DeleteFunc([]string{"advice", "code", "go", "python", "published", "verdict", "about-link", "link", "plain", "aa", "depth", "spectrum", "circle"},
			func(name string) bool { return v.Texts[name] != "" || v.Shown[name] || v.Figures[name].Title != "" })
	} else if p.studying.Running() && f.AwaitsLink() {
		v.Awaited = []string{"about-link", "link"}
	}
	if p.wantsBasins() && p.isWorking() && (f.atlas == nil || f.atlas.Side == 0) {
		v.Awaited = append(v.Awaited, "basins-plain", "basins-aa", "basins-auto")
	}
	return v
}

func depthToTry(s *study.Study) int {
	if best, found := s.BestDepth(); found && !slices.ContainsFunc(s.Lanes, func(l *study.Lane) bool { return l.Method == (methods.Anderson{Depth: best.Depth}) }) {
		return best.Depth
	}
	return 0
}

// faults explains the input that cannot be used, if any.
func (p *Page) faults() []message.Message {
	fault, ok := errors.AsType[*study.Fault](p.fault)
	if !ok {
		return nil
	}
	m := message.Message{ID: "unusable", Key: fault.Key, Text: fault.Err.Error(), Outcome: "The figures still show the last problem that worked."}
	if p.isStandIn && fault.Key == "map" {
		m.Outcome = "The figures use an example in its place."
	} else if p.isStandIn {
		m.Outcome = "The figures use the default in its place."
	}
	if inFormula, ok := errors.AsType[*formula.Error](fault); ok {
		m.Start, m.End = inFormula.At, inFormula.At+1
	}
	return []message.Message{m}
}

// Standings lists the lanes of a race.
func Standings(s *study.Study) (rows []Standing) {
	for _, lane := range s.Lanes {
		swatch := figure.New(28, 10)
		row := Standing{Key: lane.Key, Name: lane.Method.Name(), Ending: lane.Ending(), Evaluations: "–", Remark: lane.Remark()}
		if lane.Run != nil {
			row.Evaluations = english.Count(lane.Run.Evaluations())
			swatch.Line(laneStyle(s, lane), figure.Point{X: 1, Y: 5}, figure.Point{X: 27, Y: 5})
		}
		row.Swatch = swatch.SVG(figure.Inherited)
		rows = append(rows, row)
	}
	return rows
}
