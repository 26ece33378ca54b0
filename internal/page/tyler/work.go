package tyler

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/table"
)

// Advance starts whatever the study on screen still lacks.
func (p *Page) Advance(slice time.Duration) job.Work {
	work := p.Runner.Advance(slice)
	if p.shown == nil {
		return work
	}
	if p.question() != nil && !p.asking.Running() {
		p.asking = p.Start(p.ask)
	}
	p.followRace()
	more := p.Runner.Advance(slice)
	more.Orders = append(work.Orders, more.Orders...)
	return more
}

// solve makes a study's estimate. If that fails the study keeps the controls, so that the reader can mend it.
func (p *Page) solve(t *job.Task, s *study, moves []MovedRow) {
	defer p.Redraw()
	values := s.values.Clone()
	result, err := p.estimate(t, s, values)
	if err == nil && len(moves) > 0 {
		_, err = t.Ask(p.runner, job.Request{Call: "tyler.restore", Arguments: Restore{values.Fragment(), moves}}, result, nil)
	}
	switch {
	case errors.Is(err, context.Canceled):
		return
	case err != nil:
		p.failure = []message.Message{p.explain(s, err)}
	default:
		if p.shown != nil && p.shown.source == s.source && len(p.shown.result.Moves) > 0 {
			p.remark("unmoved", "This is a new estimate, so the points that you moved are back where the data has them.")
		}
		s.result, s.answered = result, values
		p.show(s)
		p.holder, p.runner = p.runner, p.holder
	}
	var ignored []string // only a link can make these choices for a workbook
	for _, key := range []string{"separator", "encoding"} {
		if s.sheet != nil && values.Word(key) != "auto" {
			ignored = append(ignored, key+"="+values.Word(key))
		}
	}
	if ignored != nil {
		p.remark("ignored", "Ignoring "+strings.Join(ignored, ", ")+": the separator and the encoding do not apply to a workbook.")
	}
}

func (p *Page) explain(s *study, err error) message.Message {
	const id = "no-estimate"
	text := s.name() + ": " + strings.TrimSuffix(err.Error(), ".") + "."
	if s.values.Has("csv") && s.preview == nil {
		text += " If you have a file of that name, open it here, and this link’s choices will apply to it."
	}
	switch {
	case p.shown != nil:
		return model.Offer(id, text+" The figures still show the last result, for "+p.shown.name()+".", "Go back to it", "back")
	case s.preview == nil && s.source.input != "" && !s.source.isOwn(): // it never arrived
		return model.Offer(id, text, "Try again", "again")
	}
	return message.Message{ID: id, Text: text}
}

func (p *Page) estimate(t *job.Task, s *study, values settings.Values) (*Result, error) {
	request, err := p.request(t, "tyler.solve", s, values)
	if err != nil {
		return nil, err
	}
	result := new(Result)
	_, err = t.Ask(p.runner, request, result, job.Reports(func(report Progress) {
		if p.progress.Text = cmp.Or(report.Text, "starting the iteration"); report.Preview != nil {
			s.preview = report.Preview
			p.Redraw()
		}
	}))
	if err == nil && result.IsWorkbook && !s.source.isWorkbook {
		s.source.isWorkbook = true
		return p.estimate(t, s, values)
	}
	return result, err
}

// unpacked is the last sheet read, since every new choice would otherwise unpack it again. The page keeps its text.
type unpacked struct {
	source *source
	asked  table.SheetRequest
	sheet  table.Sheet
}

// request is a call that reads a study's table. If that is in a workbook, a program of its own first turns the sheet into text.
func (p *Page) request(t *job.Task, call string, s *study, values settings.Values) (job.Request, error) {
	if !s.source.isWorkbook {
		return job.Request{Call: call, Arguments: without(values, "sheet").Fragment(), Input: s.source.input}, nil
	}
	next := unpacked{source: s.source, asked: table.SheetRequest{Sheet: values.Word("sheet"), Decimal: table.Decimal(strings.TrimPrefix(values.Word("decimal"), "auto"))}}
	if p.unpacked.source != next.source || p.unpacked.asked != next.asked {
		if s.sheet != nil { // the list outlives a failure
			s.sheet = &table.Sheet{Name: next.asked.Sheet, Sheets: s.sheet.Sheets}
		}
		reader := job.Worker{Program: "workbook"}
		defer reader.End() // a wasm program never gives memory back
		p.unpacked = unpacked{}
		if _, err := t.Ask(&reader, job.Request{Call: "workbook.read", Arguments: next.asked, Input: s.source.input, Keep: "sheet"}, &next.sheet, nil); err != nil {
			return job.Request{}, err
		}
		p.unpacked = next
	}
	s.sheet, values = new(p.unpacked.sheet), values.Clone()
	values.Apply(settings.Changes{"sheet": s.sheet.Name, "separator": "tab", "decimal": string(s.sheet.Decimal), "encoding": ""})
	return job.Request{Call: call, Arguments: values.Fragment(), Input: "sheet"}, nil
}

// show puts a study on screen, or none, and drops all that was under way for the last.
func (p *Page) show(s *study) {
	p.keepChoices()
	p.asking.Stop()
	p.race.task.Stop()
	p.shown, p.move, p.race = s, nil, race{}
	if p.edition++; s == nil {
		return
	}
	if s.source.isOwn() && s.source.label == "" {
		p.list(s.source)
	}
	p.race.isMoved = len(s.result.Moves) > 0
	if p.race.isWanted = !s.result.Large; s.result.Large {
		p.race.excuse = "It solves this large table four more times, so it waits for you."
	}
}

func (p *Page) fail(id, opening string, err error) {
	p.failure = append(p.failure, message.Message{ID: id, Text: opening + strings.TrimSuffix(err.Error(), ".") + "."})
}

// question is what the holder must be asked next, if anything.
func (p *Page) question() *job.Request {
	switch s := p.shown; {
	case p.move != nil:
		return p.move
	case differ(s.values, s.answered, resultKeys...):
		return &job.Request{Call: "tyler.result", Arguments: s.values.Fragment()}
	case s.result.SpectrumPending:
		return &job.Request{Call: "tyler.spectrum", Arguments: s.values.Fragment()}
	case p.race.isDue && p.race.isMoved:
		return &job.Request{Call: "tyler.raceHeld"}
	}
	return nil
}

// ask keeps the result on screen in step with the choices and moves that need no new estimate.
func (p *Page) ask(t *job.Task) {
	for s := p.shown; p.question() != nil; p.Redraw() {
		question, values, isMove := *p.question(), s.values.Clone(), p.move != nil
		var answer any = new(Result)
		if p.move = nil; question.Call == "tyler.raceHeld" {
			answer, p.race.isDue = &p.race.lanes, false
		}
		_, err := t.Ask(p.holder, question, answer, nil)
		if errors.Is(err, context.Canceled) {
			return
		}
		p.edition++
		if result, isResult := answer.(*Result); isResult && err == nil {
			s.result, s.answered = result, values
		}
		s.isStale = err != nil && question.Call == "tyler.result"
		p.failure = slices.DeleteFunc(p.failure, func(m message.Message) bool { return m.ID == "unanswered" })
		if err != nil {
			p.fail("unanswered", "The figures stay as they were: ", err)
			s.answered, s.result.SpectrumPending = values, s.result.SpectrumPending && question.Call != "tyler.spectrum"
		} else if isMove {
			s.values = without(s.values, "k") // the steps are those of another iteration
			p.raceAfterMove()
		}
	}
}
