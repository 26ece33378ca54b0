package tyler

import (
	"cmp"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/table"
)

// A Page holds the study that the reader has asked for, and the one on screen. They differ while the
// first is being solved, or has failed. The controls above the figures show the first.
type Page struct {
	model.Base
	asked, shown *study             // shown is nil until one has succeeded
	own          []*source          // the reader's tables
	visited      map[string]*source // the samples that have been on screen, by their keys
	resumed      *source            // the one to open in place of the link's data, after a reload
	remarks      []message.Message
	failure      []message.Message

	// One worker holds the estimate on screen and answers questions about it. The other does the long
	// jobs, so that cancelling one loses nothing. When an estimate succeeds they trade places.
	holder, runner  *job.Worker
	solving, asking *job.Task
	progress        model.Progress
	unpacked        unpacked
	move            *job.Request // the latest, if the holder has yet to hear of it
	race            race

	scatter Picture // as last drawn
	edition int     // of the result
}

// New returns the page, which solves nothing until it is opened.
func New() *Page {
	values := read("")
	return &Page{asked: &study{source: publicSource(values), values: values}, visited: map[string]*source{}, holder: new(job.Worker), runner: new(job.Worker)}
}

// OwnTables are the reader's tables as the page has kept them, and the input of the one to open again, if any.
type OwnTables struct {
	Tables []OwnTable `json:"tables"`
	Open   string     `json:"open"`
}

// Calls lets the controller drive the page.
func (p *Page) Calls() []bridge.Call {
	return model.Calls("tyler", p, append(workerCalls(),
		bridge.Query("tyler.view", func(none) View { return p.View() }),
		bridge.Func("tyler.checkSize", func(bytes int64) (none, error) { return none{}, table.CheckSize(bytes) }),
		bridge.Query("tyler.give", func(t OwnTable) none { p.give(t); return none{} }),
		bridge.Query("tyler.recall", func(kept OwnTables) none {
			for _, t := range kept.Tables {
				if p.list(t.source()); t.Input == kept.Open {
					p.resumed = p.own[len(p.own)-1]
				}
			}
			return none{}
		}),
		bridge.Query("tyler.unstored", func(name string) none {
			p.remark("not-stored", "This browser would not store "+name+", so you will have to open it again if you leave this page.")
			return none{}
		}),
	)...)
}

func (p *Page) remark(id, text string) {
	p.remarks = append(p.remarks, message.Message{ID: id, Text: text})
}

// Open replaces all the settings.
func (p *Page) Open(fragment string) []message.Message {
	values, problems := Settings.Parse(fragment)
	switch resumed := p.resumed; {
	case resumed != nil:
		p.resumed = nil
		p.begin(resumed, read(resumed.fragment), resumed.moves...)
	case p.asked.source.isOwn() || differ(values, p.asked.values, sourceKeys...):
		p.begin(publicSource(values), values)
	default:
		p.revise(values)
	}
	return problems
}

// Change changes some settings, and drops those that suited only the table or the columns before.
func (p *Page) Change(changes settings.Changes) []message.Message {
	_, hasData := changes["data"]
	_, hasFile := changes["csv"]
	if hasData || hasFile {
		values := p.afresh()
		if problems := values.Apply(changes); p.asked.source.isOwn() || differ(values, p.asked.values, sourceKeys...) {
			p.begin(publicSource(values), values)
			return problems
		}
	}
	next := p.asked.values.Clone()
	next.Apply(changes)
	values, remarks := p.asked.leadTo(next)
	problems := values.Apply(changes)
	p.revise(values)
	p.remarks = append(p.remarks, remarks...)
	return problems
}

// give opens one of the reader's tables. If the link names a file of that name, as an export's does, its choices apply.
func (p *Page) give(t OwnTable) {
	values := p.afresh("data")
	if p.asked.values.Has("csv") && p.asked.source.name == t.Name {
		values = without(p.asked.values, "csv")
	}
	p.begin(t.source(), values)
}

// afresh returns the settings to start another table with, and the defaults for some more.
func (p *Page) afresh(keys ...string) settings.Values {
	return without(withoutTable(p.asked.values), append(keys, "csv")...)
}

// revise does as little as new choices for the same table need.
func (p *Page) revise(values settings.Values) {
	if isUntried := p.shown == nil && !p.solving.Running(); isUntried || differ(values, p.asked.values, estimateKeys...) {
		p.begin(p.asked.source, values)
		return
	}
	if p.asked.values = values; p.shown != nil {
		p.shown.values = withDisplay(p.shown.values, values)
	}
}

// begin starts a new study. moves are the points that the reader had moved, if this table was open before.
func (p *Page) begin(source *source, values settings.Values, moves ...MovedRow) {
	s := &study{source: source, values: values}
	if source == p.asked.source {
		s.earlier, s.sheet = cmp.Or(p.asked.preview, p.asked.earlier), p.asked.sheet
	}
	p.stopLongJob()
	p.asked, p.failure, p.remarks = s, nil, nil
	p.progress = model.Progress{Task: "Estimating: " + source.name, Text: "reading the data", Running: true}
	p.solving = p.Start(func(t *job.Task) { p.solve(t, s, moves) })
}

// goBack abandons the study asked for, and returns the controls to the one on screen.
func (p *Page) goBack() {
	p.solving.Stop()
	p.failure, p.remarks = nil, nil
	if p.shown == nil {
		p.failure = []message.Message{{ID: "cancelled", Text: "Cancelled. Choose other data, or change a setting, to start again."}}
		return
	}
	p.shown.values = withDisplay(p.shown.values, p.asked.values)
	p.asked = p.shown
}

// State gives the link of a sample in place of the reader's own data.
func (p *Page) State() model.State {
	values, made := p.asked.values, cmp.Or(p.shown, p.asked)
	isPrivate := p.asked.source.isOwn() || made.source.isOwn()
	state := model.State{Link: made.link(), Stem: "tyler", Private: isPrivate, Alone: isPrivate, Unfinished: p.solving.Running()}
	switch {
	case isPrivate:
		values = withoutTable(values)
		state.Caveat = "Your data is never put in a link, so this one opens a sample. To share a table, host it beside the site and add csv=its/path.csv to the link."
	case p.shown != nil && len(p.shown.result.Moves) > 0:
		state.Caveat = "A link shows the points where the data has them, not where you moved them."
	}
	if p.asked.source.isOwn() {
		state.Values = none{}
	} else if s := p.shown; s == p.asked && !s.result.SpectrumPending && !s.isStale && !differ(s.values, s.answered, resultKeys...) {
		state.Values = s.result.Values
	}
	state.Fragment, state.Settings = values.Fragment(), values.Map()
	return state
}

// Files are written by the worker that holds the estimate.
func (p *Page) Files() (files []model.File) {
	if p.shown == nil {
		return nil
	}
	add := func(name, title, extension string) {
		files = append(files, model.File{Name: name, Title: title, Extension: extension, Write: func(link string) (model.Download, error) {
			request := job.Request{Call: "tyler.file", Arguments: Export{p.shown.values.Fragment(), name, link}}
			return model.Download{Order: new(p.holder.Order(&p.Runner, request))}, nil
		}})
	}
	add("rows", "distances and flags as CSV", "csv")
	add("shape", "the shape as CSV", "csv")
	add("result", "everything as JSON", "json")
	if local := p.shown.result.LocalExtension; p.shown.source.isOwn() {
		add("aligned", "flags, lined up with your rows", local)
		add("local-shape", "the shape in your file’s format", local)
	}
	return files
}
