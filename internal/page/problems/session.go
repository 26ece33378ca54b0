package problems

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/andersonlab/andersonlab/internal/matrix"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A session holds what the reader has asked for, and the study on screen. Input with a fault
// stays in the settings, to be mended, while the last good study stays on screen.
type session struct {
	values settings.Values
	files  study.Files
	fault  error
	unread error // why the latest matrix could not be read. It stands until another is given

	study     *study.Study
	shownKind string // of problem
	isStandIn bool
	held      *window // the axes of the picture, while its start is dragged

	reading, studying *task // nil unless under way
	cancelled         bool
}

func newSession() *session {
	s := new(session)
	s.values, _ = Settings.Parse("")
	s.useExample()
	s.restart()
	return s
}

func (s *session) useExample() {
	s.files.Matrix, s.files.Name = example, "An example matrix, until you give yours"
}

func (s *session) open(fragment string) []settings.Problem {
	values, problems := Settings.Parse(fragment)
	s.held = nil
	s.adopt(values)
	return problems
}

func (s *session) change(changes settings.Changes) []settings.Problem {
	values := s.values.Clone()
	if _, given := changes["map"]; !given && changes["problem"] != "" {
		values.Reset("map") // which would stand in the problem's place
	}
	problems := values.Apply(changes)
	restarted := s.adopt(values)
	if _, given := changes["x0"]; restarted && !given {
		problems = append(problems, s.dropUnfitStart()...)
	}
	return problems
}

// dropUnfitStart lets a problem change its size without an error about a start that was right before.
func (s *session) dropUnfitStart() []settings.Problem {
	if !errors.Is(s.fault, study.ErrStartLength) {
		return nil
	}
	s.values.Reset("x0")
	s.restart()
	return []settings.Problem{{Key: "x0", Cause: "the start was for another number of unknowns", Remedy: "Using the default."}}
}

// adopt reports whether the settings call for a new study. If they do not, any fault stands.
func (s *session) adopt(values settings.Values) bool {
	changed := slices.ContainsFunc(studySettings, func(f settings.Field) bool { return values.Text(f.Key) != s.values.Text(f.Key) })
	if s.values = values; changed {
		s.restart()
	}
	return changed
}

// restart begins the study that the settings ask for, or else notes their fault.
func (s *session) restart() {
	if s.unread != nil && study.KindOf(s.values) == study.Matrix {
		s.fault = s.unread
		return
	}
	next, err := study.New(s.values.Clone(), s.files)
	if s.fault = err; err != nil {
		if next = s.standIn(); next == nil {
			return
		}
	}
	stop(&s.studying)
	s.study, s.shownKind, s.isStandIn, s.cancelled = next, study.KindOf(s.values), err != nil, false
	s.studying = newTask(func(ctx context.Context) {
		if next.Race(ctx) == nil {
			_ = next.Sweep(ctx) // its only error is to be cancelled
		}
	})
}

// standIn is the problem asked for without its faulty settings, if the study on screen is of another problem.
func (s *session) standIn() *study.Study {
	values := s.values.Clone()
	for err := s.fault; study.KindOf(values) != s.shownKind; {
		fault, ok := errors.AsType[*study.Fault](err)
		if !ok || fault.Key == "matrix" || fault.Key == "rhs" {
			break
		}
		before := values.Fragment()
		if values.Reset(fault.Key); fault.Key == "map" {
			values.Put("map", "cos(x)")
		}
		var next *study.Study
		if next, err = study.New(values, s.files); err == nil || values.Fragment() == before {
			return next
		}
	}
	return nil
}

// A File is a matrix or a right-hand side, whose text comes as the call's bytes.
type File struct {
	Kind string `json:"kind"` // "matrix" or "rhs"
	Name string `json:"name"` // of a matrix, as its title
}

// give takes a file. An empty one restores the example, or the right-hand side of ones.
func (s *session) give(file File, text []byte) {
	blank := len(text) < 1000 && strings.TrimSpace(string(text)) == ""
	show := func() {
		if study.KindOf(s.values) == study.Matrix { // else the reader has moved on, and it waits for their return
			s.restart()
		}
	}
	if file.Kind == "rhs" {
		if s.files.RHS = text; blank {
			s.files.RHS = nil
		}
		show()
		return
	}
	stop(&s.reading)
	s.unread = nil
	if blank {
		s.useExample()
		show()
		return
	}
	s.reading = newTask(func(ctx context.Context) {
		m, err := matrix.Read(ctx, text)
		if err == nil {
			s.files.Matrix, s.files.Name = m, file.Name
			show()
		} else if !errors.Is(err, context.Canceled) {
			s.refuseMatrix(err)
		}
	})
}

func (s *session) refuseMatrix(err error) {
	s.unread = &study.Fault{Key: "matrix", Err: err}
	if study.KindOf(s.values) == study.Matrix {
		s.fault = s.unread
	}
}

// work advances the reading of a file, or else the study.
func (s *session) work(slice time.Duration) {
	switch {
	case s.reading != nil && !s.reading.advance(slice):
		s.reading = nil
	case s.reading == nil && s.studying != nil && !s.studying.advance(slice):
		s.studying = nil
	}
}

// cancel stops the reading of a file, or else the study, whose results so far stay.
func (s *session) cancel() {
	if s.reading != nil {
		stop(&s.reading)
		s.refuseMatrix(errors.New("the reading was cancelled"))
	} else if s.studying != nil {
		stop(&s.studying)
		s.cancelled = true
	}
}

func stop(t **task) {
	if *t != nil {
		(*t).cancel()
		*t = nil
	}
}

func (s *session) figures() Figures {
	f := NewFigures(s.study, s.values)
	f.held, f.cancelled = s.held, s.cancelled
	return f
}

// A Drag moves the start to a pixel of a picture. The axes hold still until it is done.
type Drag struct {
	Drawing
	X    float64 `json:"x"`
	Y    float64 `json:"y"`
	Done bool    `json:"done"`
}

func (s *session) drag(d Drag) {
	if !s.figures().draggable() {
		return
	}
	if s.held == nil {
		s.held = new(s.figures().window())
	}
	s.change(settings.Changes{"x0": settings.Format(s.figures().startAt(d)...)})
	if d.Done {
		s.held = nil
	}
}
