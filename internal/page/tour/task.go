package tour

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Task is one challenge of a student's homework, marked.
type Task struct {
	Name string `json:"name"`
	// Settings put the student's numbers and answer in the explorer, whatever comes before them in a fragment.
	Settings string            `json:"settings"`
	Fixed    []string          `json:"fixed"` // those that are not the student's to change
	Words    map[string]string `json:"words,omitempty"`
	Given    string            `json:"given"`
	Answer   string            `json:"answer"` // empty if there is none; the verdict is then on the start
	Verdict  Verdict           `json:"verdict"`
}

// An exercise is a challenge as it was dealt to one student.
type exercise struct {
	challenge step
	variant
	initial linear.Setup
	fixed   []string // what is given, and whatever else decides the run
}

func newExercise(challenge step, student string) exercise {
	e := exercise{challenge: challenge, variant: challenge.deal(newDice(student, challenge.name))}
	e.initial, _ = linear.Open(explorer.Settings, e.given+"&"+e.start)
	given := settings.Split(e.given)
	for _, f := range explorer.Settings {
		decidesRun := linear.Settings.Has(f.Key) && f.Key != "k"
		if given[f.Key] != "" || decidesRun && !slices.Contains(challenge.asks, f.Key) {
			e.fixed = append(e.fixed, f.Key)
		}
	}
	return e
}

// answerIn is what a figure's settings offer as an answer, as a link has it.
func (e exercise) answerIn(setup linear.Setup) string {
	var texts []string
	for _, key := range e.challenge.asks {
		texts = append(texts, setup.Text(key))
	}
	return strings.Join(texts, ",")
}

// objection says why a figure's settings are no answer to this exercise, or is nil.
func (e exercise) objection(setup linear.Setup) *message.Message {
	if least := e.initial.Number("lmin"); slices.Contains(e.challenge.asks, "lmax") && setup.Number("lmin") < least && setup.Number("lmax") <= least {
		return &message.Message{ID: "bad-answer", Key: "lmax", Text: "it cannot go below λmin, which the homework fixes"}
	}
	for _, key := range e.fixed {
		if setup.Text(key) != e.initial.Text(key) {
			return &message.Message{ID: "bad-answer", Key: key, Text: "the homework fixes this, and an answer may not move it"}
		}
	}
	for _, key := range e.challenge.asks {
		if !setup.Has(key) { // P and Q would snap to the widest angle
			return &message.Message{ID: "bad-answer", Key: key, Text: "an answer needs a value for this"}
		}
	}
	return nil
}

// read puts a link's answer in the exercise. None, or a bad one, leaves it at its start.
func (e exercise) read(answer string) (linear.Setup, *message.Message) {
	if answer == "" {
		return e.initial, nil
	}
	answer = strings.TrimRight(answer, ".,;)>") // a link in an email takes up the punctuation after it
	asks, changes := e.challenge.asks, settings.Changes{}
	texts := append(strings.SplitN(answer, ",", len(asks)), make([]string, len(asks))...)
	for i, key := range asks {
		changes[key] = texts[i]
	}
	setup, problems := e.initial.With(changes)
	problem := e.objection(setup)
	if len(problems) > 0 {
		problem = &problems[0]
	}
	if problem != nil {
		return e.initial, &message.Message{ID: "bad-answer", Key: e.challenge.answerKey(), Text: problem.Error(), Outcome: "It counts as no answer."}
	}
	return setup, nil
}

// mark judges an answer on a figure of its own, so that nothing else in a link can sway it.
func (e exercise) mark(answer string) (Task, *message.Message) {
	setup, problem := e.read(answer)
	var pairs []string
	for _, key := range slices.Concat(e.fixed, e.challenge.asks) {
		pairs = append(pairs, key+"="+setup.Text(key))
	}
	task := Task{Name: e.challenge.name, Settings: strings.Join(pairs, "&"), Fixed: e.fixed, Words: e.words}

	given := settings.Split(e.given)
	task.Given = describe(setup, slices.DeleteFunc(slices.Clone(e.fixed), func(key string) bool { return given[key] == "" }))
	if answer != "" && problem == nil {
		task.Answer = describe(setup, e.challenge.asks)
	}
	figure, _ := explorer.New(task.Settings)
	_ = figure.Finish(context.Background()) // it fails only if the context ends
	task.Verdict = e.judge(figure.View())
	return task, problem
}

// notation writes a setting as the tour's text does, with # for its value.
var notation = map[string]string{
	"lmin": "λmin = #", "lmax": "λmax = #", "eig": "eigenvalues #", "x0": "x₀ = (#)",
	"k": "step #", "mix": "α = #", "p": "P at #", "q": "Q at #°",
}

func describe(setup linear.Setup, keys []string) string {
	var parts []string
	for _, key := range keys {
		value := figure.TrueMinus(strings.ReplaceAll(setup.Text(key), ",", ", "))
		parts = append(parts, strings.Replace(cmp.Or(notation[key], key+" = #"), "#", value, 1))
	}
	return strings.Join(parts, "; ")
}
