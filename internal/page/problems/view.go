package problems

import (
	"errors"
	"fmt"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/formula"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/matrix"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
)

// A State is the settings, and the results that a host may read.
type State struct {
	Fragment string         `json:"fragment"`
	Settings map[string]any `json:"settings"`
	Kind     string         `json:"kind"`             // that the settings ask for: a key of the gallery, "formulas" or "matrix"
	Values   *Values        `json:"values,omitempty"` // once the race has ended
	Caveat   string         `json:"caveat"`           // why a link would not show what is on screen
}

// Values are a race's results, without any of the reader's data.
type Values struct {
	Radius      *float64       `json:"radius,omitempty"`
	Bound       *float64       `json:"bound,omitempty"`
	Evaluations map[string]int `json:"evaluations"` // of each method that reached the solution
}

func (s *session) state() State {
	state := State{Fragment: s.values.Fragment(), Settings: s.values.Map(), Kind: study.KindOf(s.values)}
	switch {
	case s.fault != nil:
		state.Caveat = "The latest input has an error, so a link may not show these figures."
	case state.Kind == study.Matrix && (s.files.Matrix != example || s.files.RHS != nil):
		state.Caveat = "Your matrix and right-hand side stay in this tab. A link or an embed shows an example in their place."
	}
	if s.fault == nil && s.study.Stage >= study.Sweeping {
		state.Values = &Values{Evaluations: map[string]int{}}
		state.Values.Radius, state.Values.Bound = radiusAndBound(s.study)
		for _, lane := range s.study.Lanes {
			if lane.Solves() {
				state.Values.Evaluations[lane.Key] = lane.Trace().Evaluations()
			}
		}
	}
	return state
}

// A Status is how far the work has got.
type Status struct {
	Working   bool   `json:"working"`
	Raced     bool   `json:"raced"` // only the sweep of depths, if anything, is left
	Cancelled bool   `json:"cancelled"`
	Progress  string `json:"progress"`
}

func (s *session) status() Status {
	status := Status{Working: s.reading != nil || s.studying != nil, Raced: s.reading == nil && s.study.Stage >= study.Sweeping, Cancelled: s.cancelled && s.fault == nil}
	switch {
	case s.reading != nil:
		status.Progress = "Reading the matrix…"
	case s.cancelled:
		status.Progress = "Cancelled. The figures show what was done."
	case s.studying != nil:
		status.Progress = progress(s.study)
	}
	return status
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
	return fmt.Sprintf("Racing: evaluation %s of at most %s…", study.Count(furthest), study.Count(s.Goal.Evaluations))
}

// A View is all the words about the study on screen.
type View struct {
	Status
	Fault *Fault `json:"fault,omitempty"`
	// IsStandIn says that the figures have an example in place of the faulty input, as nothing earlier of its kind had worked.
	IsStandIn bool `json:"isStandIn"`

	Title  string `json:"title"`
	Story  string `json:"story"`
	Source string `json:"source"`

	Step int `json:"step"`
	Last int `json:"last"`
	// Captions has one for each figure that there is to draw, by name.
	Captions  map[string]Caption `json:"captions"`
	Standings []Standing         `json:"standings"`

	Advice     string `json:"advice"`     // empty until the race has finished
	DepthToTry int    `json:"depthToTry"` // the sweep's best depth, unless it is in the race or there is none
	Verdict    string `json:"verdict"`    // whether the theorem applies
	Link       string `json:"link"`       // a fragment for the explorer
	AboutLink  string `json:"aboutLink"`  // or why there is none
	Published  string `json:"published"`  // others' results for this problem
}

// A Fault is input that cannot be used. The figures still show the last problem that could.
type Fault struct {
	Key     string `json:"key"` // a setting, or "matrix" or "rhs" for a file
	Message string `json:"message"`
	At      *int   `json:"at,omitempty"`   // the character of a formula, from 0, in code points
	Line    int    `json:"line,omitempty"` // of a file, from 1
}

// A Standing is a row of the race's table.
type Standing struct {
	Key         string         `json:"key"`
	Name        string         `json:"name"`
	Swatch      string         `json:"swatch"` // its line, as the inside of an <svg> of 28 × 10
	Ending      iterate.Ending `json:"ending"`
	Evaluations string         `json:"evaluations"`
	Remark      string         `json:"remark"` // empty if it converged
}

func (s *session) view() View {
	f := s.figures()
	return View{
		Status: s.status(), Fault: explain(s.fault), IsStandIn: s.isStandIn,
		Title: f.Title, Story: f.Story, Source: f.Source,
		Step: f.step, Last: f.last(), Captions: f.captions(), Standings: Standings(f.Study),
		Advice: f.Advice().String(), DepthToTry: depthToTry(f.Study), Verdict: f.Verdict(), Link: f.Link, AboutLink: f.AboutLink(), Published: Published(f.Study),
	}
}

func depthToTry(s *study.Study) int {
	if best, found := s.BestDepth(); found && !slices.ContainsFunc(s.Lanes, func(l *study.Lane) bool { return l.Method == (methods.Anderson{Depth: best.Depth}) }) {
		return best.Depth
	}
	return 0
}

func explain(err error) *Fault {
	fault, ok := errors.AsType[*study.Fault](err)
	if !ok {
		return nil
	}
	shown := &Fault{Key: fault.Key, Message: fault.Err.Error()}
	if inFormula, ok := errors.AsType[*formula.Error](err); ok {
		shown.At = &inFormula.At
	}
	if inFile, ok := errors.AsType[*matrix.Error](err); ok {
		shown.Line = inFile.Line
	}
	return shown
}

// Standings lists the lanes of a race.
func Standings(s *study.Study) (rows []Standing) {
	for _, lane := range s.Lanes {
		swatch := figure.New(28, 10)
		row := Standing{Key: lane.Key, Name: lane.Method.Name(), Ending: lane.Ending(), Evaluations: "–", Remark: lane.Remark()}
		if lane.Run != nil {
			row.Evaluations = study.Count(lane.Run.Evaluations())
			swatch.Line(laneStyle(s, lane), figure.Point{X: 1, Y: 5}, figure.Point{X: 27, Y: 5})
		}
		row.Swatch = swatch.SVG(figure.Inherited)
		rows = append(rows, row)
	}
	return rows
}
