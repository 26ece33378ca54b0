package tour

import (
	"strings"

	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// Settings is the tour's own table. It also takes all of the explorer's, over those of the step.
var Settings = append(settings.Table{
	{Key: "step", Kind: settings.Choice, Default: "secant", Words: names(steps), Help: "The step of the tour. Homework opens on its summary without one"},
	{Key: "solved", Kind: settings.Choices, Default: "none", Words: append(names(challenges), practice), Help: "The challenges that the reader has solved. Homework ignores it"},
	{Key: "homework", Kind: settings.Choices, Default: "none", Words: names(challenges), Help: "The challenges that are set as homework"},
	{Key: "student", Kind: settings.Text, Help: "The name or number that seeds the homework's numbers"},
}, answerFields()...)

func (s step) answerKey() string { return "answer-" + s.name }

func answerFields() (fields settings.Table) {
	for _, c := range challenges {
		help := "The student's answer: a value of `" + strings.Join(c.asks, "`, then of `") + "`"
		fields = append(fields, settings.Field{Key: c.answerKey(), Kind: settings.Text, Help: help})
	}
	return fields
}

func names(steps []step) (names []string) {
	for _, s := range steps {
		names = append(names, s.name)
	}
	return names
}

// A Reading is the tour's own settings, and what was wrong with them.
type Reading struct {
	Settings map[string]any    `json:"settings"`
	Problems []message.Message `json:"problems"`
}

func readSettings(fragment string) Reading {
	values, problems := Settings.Parse(fragment)
	return Reading{values.Map(), problems}
}
