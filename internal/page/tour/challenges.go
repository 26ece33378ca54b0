// Package tour is the guided tour's own part: its steps, the judges of its challenges, and homework.
package tour

import (
	"slices"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
)

// A step is one page of the tour. Its words are in web/partials/tour-steps.html.
type step struct {
	name string

	// The rest is for a step with a challenge, which has a file of its own.
	judge func(panels.View) Verdict
	asks  []string           // the explorer's settings that make up an answer; only the last may be a list
	deal  func(dice) variant // frozen, like the dice
}

var steps = []step{
	{name: "secant"}, {name: "leap"}, {name: "polynomial"}, {name: practice},
	crawl, mix, {name: "race"}, {name: "circle"}, {name: "triangle"}, widest,
	{name: "bound"}, stall, depth, {name: "nonlinear"}, {name: "tyler"}, skew,
}

// practice is the step whose challenge earns a tick but no mark, so that a score keeps its meaning. The problems page judges it.
const practice = "basins"

var challenges = slices.DeleteFunc(slices.Clone(steps), func(s step) bool { return s.judge == nil })

// A variant is a challenge with one student's numbers.
type variant struct {
	given, start string            // the explorer's settings that are fixed, and where those asked for begin
	words        map[string]string // for the step's data-word elements
	judge        func(panels.View) Verdict
}

// A Verdict says whether the figure solves a challenge, and how near it is.
type Verdict struct {
	Solved bool   `json:"solved"`
	Status string `json:"status"`
}

// judge checks a figure against the challenge with this name.
func judge(v panels.View, name string) Verdict {
	i := slices.IndexFunc(challenges, func(c step) bool { return c.name == name })
	if i < 0 || !v.Run.Done() || !v.Plain.Done() {
		return Verdict{}
	}
	return challenges[i].judge(v)
}

// Calls lets the tour read its settings, judge its figure and keep homework.
func Calls(live *explorer.Explorer) []bridge.Call {
	return []bridge.Call{
		bridge.Query("tour.settings", readSettings),
		bridge.Query("tour.judge", func(name string) Verdict { return judge(live.View(), name) }),
		bridge.Query("tour.homework", mark),
		bridge.Query("tour.answer", func(fragment string) Homework { return answer(fragment, live.View().Setup) }),
	}
}
