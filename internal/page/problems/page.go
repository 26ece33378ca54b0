package problems

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/andersonlab/andersonlab/internal/iterate/problems/gallery"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/matrix"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Page holds what the reader has asked for, and the study on screen. Input with a fault
// stays in the settings, to be mended, while the last good study stays on screen.
type Page struct {
	model.Base
	// SkipsSweep leaves out the sweep of depths.
	SkipsSweep bool

	values settings.Values
	files  study.Files
	fault  error
	unread error // why the latest matrix could not be read. It stands until another is given

	study             *study.Study
	made              settings.Values // the settings of that study
	isStandIn         bool
	held              *window // the axes of the picture, while its start is dragged
	atlas             atlas
	typedMap, slidMap string // the formulas before and after the sliders moved their parameters
	edition           int    // of the figures

	reading, studying *job.Task
	cancelled         bool
}

// New returns the page with its default problem.
func New() *Page {
	values, _ := Settings.Parse("")
	return With(values, exampleFiles())
}

// With returns the page with some settings and files. If they have a fault, it may have no study.
func With(values settings.Values, files study.Files) *Page {
	p := &Page{values: values, made: values, files: files}
	p.restart()
	return p
}

// Study returns the study on screen, and what is wrong with the latest input if that is why it is an older one.
func (p *Page) Study() (*study.Study, error) { return p.study, p.fault }

func exampleFiles() study.Files {
	return study.Files{Matrix: example, Name: "An example matrix, until you give yours"}
}

// Open replaces all the settings.
func (p *Page) Open(fragment string) []message.Message {
	values, problems := Settings.Parse(fragment)
	p.held = nil
	p.edition++
	p.adopt(values)
	return problems
}

// Change changes some settings.
func (p *Page) Change(changes settings.Changes) []message.Message {
	values := p.values.Clone()
	if _, given := changes["map"]; !given && changes["problem"] != "" {
		values.Reset("map") // which would stand in the problem's place
	}
	problems := values.Apply(changes)
	restarted := p.adopt(values)
	if _, given := changes["x0"]; !restarted {
		if _, given := changes["curves"]; given {
			p.edition++
		}
		p.Redraw() // there is no new race to wait for
	} else if !given {
		problems = append(problems, p.dropUnfitStart()...)
	}
	return problems
}

// dropUnfitStart lets a problem change its size without an error about a start that was right before.
func (p *Page) dropUnfitStart() []message.Message {
	if !errors.Is(p.fault, study.ErrStartLength) {
		return nil
	}
	p.values.Reset("x0")
	p.restart()
	return []message.Message{{ID: "start-length", Key: "x0", Text: "the start was for another number of unknowns", Outcome: "Using the default."}}
}

// adopt reports whether the settings call for a new study. If they do not, any fault stands.
func (p *Page) adopt(values settings.Values) bool {
	changed := slices.ContainsFunc(studySettings, func(f settings.Field) bool { return values.Text(f.Key) != p.values.Text(f.Key) })
	if p.values = values; changed {
		p.restart()
	}
	return changed
}

// restart begins the study that the settings ask for, or else notes their fault.
func (p *Page) restart() {
	if p.unread != nil && study.KindOf(p.values) == study.Matrix {
		p.fault = p.unread
		return
	}
	values := p.values.Clone()
	next, err := study.New(values, p.files)
	if p.fault = err; err != nil {
		if next = p.standIn(values); next == nil {
			return
		}
	}
	p.studying.Stop()
	p.study, p.made, p.isStandIn, p.cancelled = next, values, err != nil, false
	p.studying = p.Start(func(t *job.Task) {
		if next.Race(t) != nil { // the only error is to be cancelled
			return
		}
		if p.Redraw(); t.Wait(100*time.Millisecond) != nil || next.FindLink(t) != nil { // a drag would throw the rest away
			return
		}
		if p.Redraw(); !p.SkipsSweep {
			_ = next.Sweep(t)
		}
	})
}

// standIn is the problem asked for without its faulty settings, which it resets, if the study on screen is of another problem.
func (p *Page) standIn(values settings.Values) *study.Study {
	for err := p.fault; study.KindOf(values) != study.KindOf(p.made); {
		fault, ok := errors.AsType[*study.Fault](err)
		if !ok || fault.Key == "matrix" || fault.Key == "rhs" {
			break
		}
		before := values.Fragment()
		if values.Reset(fault.Key); fault.Key == "map" {
			values.Put("map", firstFormula)
		}
		var next *study.Study
		if next, err = study.New(values, p.files); err == nil || values.Fragment() == before {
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

// Give takes a file. An empty one restores the example, or the right-hand side of ones.
func (p *Page) Give(file File, text []byte) {
	blank := len(text) < 1000 && strings.TrimSpace(string(text)) == ""
	show := func() {
		if study.KindOf(p.values) == study.Matrix { // else the reader has moved on, and it waits for their return
			p.restart()
		}
	}
	if file.Kind == "rhs" {
		if p.files.RHS = text; blank {
			p.files.RHS = nil
		}
		show()
		return
	}
	p.reading.Stop()
	p.unread = nil
	if blank {
		p.files.Matrix, p.files.Name = example, exampleFiles().Name
		show()
		return
	}
	p.reading = p.Start(func(t *job.Task) {
		m, err := matrix.Read(t, text)
		if p.Redraw(); err == nil {
			p.files.Matrix, p.files.Name = m, file.Name
			show()
		} else if !errors.Is(err, context.Canceled) {
			p.refuseMatrix(err)
		}
	})
}

func (p *Page) refuseMatrix(err error) {
	p.unread = &study.Fault{Key: "matrix", Err: err}
	if study.KindOf(p.values) == study.Matrix {
		p.fault = p.unread
	}
}

// Advance works on the study, or on the reading of a file.
func (p *Page) Advance(slice time.Duration) job.Work {
	if p.isWorking() {
		p.edition++
	}
	p.followBasins()
	work := p.Runner.Advance(slice)
	if p.followBasins() {
		work.Pending, work.Busy = true, true
	}
	return work
}

func (p *Page) isWorking() bool {
	return p.reading.Running() || p.studying.Running() || p.atlas.task.Running()
}

// cancel stops the reading of a file, or else the study, whose results so far stay.
func (p *Page) cancel() {
	if p.edition++; p.reading.Running() {
		p.reading.Stop()
		p.refuseMatrix(errors.New("the reading was cancelled"))
	} else if p.isWorking() {
		p.studying.Stop()
		p.atlas.task.Stop()
		p.cancelled = true
	}
}

// panels are those on show. By default the magnets have their basins, in place of the depths and the theorem.
func (p *Page) panels() []string {
	if study.KindOf(p.values) == gallery.Magnets && p.values.Text("panels") == Settings.Field("panels").Default {
		return []string{"picture", "race", "basins"}
	}
	return p.values.Words("panels")
}

func (p *Page) figures() Figures {
	f := NewFigures(p.study, p.values)
	f.held, f.cancelled, f.atlas = p.held, p.cancelled, p.currentAtlas()
	return f
}
