package tour

import (
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// summary is the step on which homework begins and ends.
const summary = "summary"

// Homework is what a link sets, marked afresh. A link holds answers, and never a verdict.
type Homework struct {
	Challenges []string `json:"challenges"` // empty for the plain tour
	Student    string   `json:"student"`
	Tasks      []Task   `json:"tasks"` // one for each challenge, once there is a student
	Step       string   `json:"step"`
	// HandIn is the fragment with the challenges, the student and the answers, and nothing else.
	HandIn   string            `json:"handIn"`
	Problems []message.Message `json:"problems"`
}

// mark reads and marks a fragment's homework.
func mark(fragment string) Homework {
	asked := settings.Split(fragment)
	if asked["step"] == summary {
		delete(asked, "step")
	}
	values, _ := Settings.Parse("")
	h := Homework{Step: summary, Problems: values.Apply(asked), Challenges: values.Words("homework")}
	if fold(values.Word("student")) != "" {
		h.Student = strings.Join(strings.Fields(values.Word("student")), " ")
	}
	values.Put("student", h.Student)

	for _, c := range challenges {
		if h.Student == "" || !slices.Contains(h.Challenges, c.name) {
			continue
		}
		e := newExercise(c, h.Student)
		task, problem := e.mark(values.Word(c.answerKey()))
		if h.Tasks = append(h.Tasks, task); problem != nil {
			h.Problems = append(h.Problems, *problem)
		}
		if asked["step"] != "" && values.Word("step") == c.name {
			h.Step, h.Problems = c.name, append(h.Problems, overruled(asked, slices.Concat(e.fixed, c.asks))...)
		}
	}
	values.Reset("step")
	values.Reset("solved")
	h.HandIn = values.Fragment()
	return h
}

// overruled tells of those settings in a link that the homework decides.
func overruled(asked settings.Changes, keys []string) (problems []message.Message) {
	for _, key := range keys {
		if asked[key] != "" {
			problems = append(problems, message.Message{
				ID:  "fixed-by-homework",
				Key: key, Text: "homework takes this from the student’s own numbers and answer", Outcome: "Leaving it out.",
			})
		}
	}
	return problems
}

// answer takes a figure's settings as the answer at a fragment's step. If they are no answer, the
// homework stays as it was, and its one problem says why. Otherwise it has none.
func answer(fragment string, figure linear.Setup) Homework {
	values, _ := Settings.Parse(fragment)
	var problems []message.Message
	for _, c := range challenges {
		if c.name != values.Word("step") {
			continue
		}
		e := newExercise(c, values.Word("student"))
		held, _ := e.read(values.Word(c.answerKey()))
		if problem := e.objection(figure); problem != nil {
			problem.Outcome = "Putting it back."
			problems = append(problems, *problem)
		} else if text := e.answerIn(figure); text != e.answerIn(held) { // to look is not to answer
			values.Put(c.answerKey(), text)
		}
	}
	h := mark(values.Fragment() + "&step=" + values.Word("step"))
	h.Problems = problems
	return h
}
