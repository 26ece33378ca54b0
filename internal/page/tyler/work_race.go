package tyler

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/page/model"
)

// A race is that of the study on screen.
type race struct {
	task     *job.Task
	lanes    []Lane
	isWanted bool   // it is to start once its panel is shown
	isDue    bool   // it is to start now
	isMoved  bool   // the points are not the file's, so only the holder can run it
	excuse   string // why there is no finished race. The page then offers one
}

func (p *Page) stopLongJob() {
	if p.solving.Stop(); !p.race.isMoved {
		p.race.task.Stop()
	}
}

// followRace runs the race whenever someone can see it. While a new estimate is being made, it would take that one's worker.
func (p *Page) followRace() {
	r := &p.race
	if p.Unseen && r.task.Running() && !r.isMoved {
		r.task.Stop()
		r.isDue = true
	}
	if r.isWanted && slices.Contains(p.asked.values.Words("panels"), "race") {
		r.isWanted, r.isDue = false, true
		if r.isMoved {
			p.raceAfterMove()
		}
	}
	if r.isDue && !r.isMoved && !p.Unseen && !p.solving.Running() {
		r.isDue, r.excuse = false, ""
		p.progress = model.Progress{Task: "Running the race", Text: "reading the data", Running: true}
		r.task = p.Start(p.runRace)
	}
}

func (p *Page) runRace(t *job.Task) {
	r := &p.race
	defer func() { p.edition++ }()
	request, err := p.request(t, "tyler.race", p.shown, p.shown.values)
	if err == nil {
		_, err = t.Ask(p.runner, request, &r.lanes, job.Reports(func(lanes []Lane) {
			standings, _ := standingsOf(lanes)
			r.lanes, p.progress.Text = lanes, strings.Join(standings.Rows[0][:2], ": ")
			p.edition++
		}))
	}
	if p.Redraw(); err == nil {
		return
	}
	if r.excuse = "Stopped before the finish."; !errors.Is(err, context.Canceled) {
		p.fail("race-failed", "The race stopped: ", err)
	}
	for i := range r.lanes {
		if r.lanes[i].Outcome == iterate.Running {
			r.lanes[i].Outcome = iterate.Canceled
		}
	}
}

// raceAfterMove races again with the points where the reader has moved them, once they rest.
func (p *Page) raceAfterMove() {
	p.race.task.Stop()
	p.race = race{lanes: p.race.lanes, isMoved: true}
	p.race.task = p.Start(func(t *job.Task) { p.race.isDue = t.Wait(250*time.Millisecond) == nil })
}
