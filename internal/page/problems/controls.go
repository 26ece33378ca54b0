package problems

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

const firstFormula = "cos(x)"

// Edit takes a control's change. Besides the settings, the controls are an example's formulas, the
// depths and a tick box for each other family of methods, a depth to add, a tick box for the basins, the sliders of parameters, and the actions.
func (p *Page) Edit(changes settings.Changes) []message.Message {
	for key, text := range changes {
		switch family, isBox := strings.CutPrefix(key, "method-"); {
		case key == model.Action && text == "cancel":
			p.cancel()
			return nil
		case key == model.Action:
			p.atlas.task.Stop()
			p.atlas = atlas{}
			p.restart()
			return nil
		case key == "problem":
			changes = p.choose(text)
		case key == "panel-basins":
			changes = settings.Ticked(p.panels(), "basins", text != "")
			p.Remember("ticked panels", changes["panels"])
		case strings.HasPrefix(key, "parameter-"):
			changes = p.slideParameter(strings.TrimPrefix(key, "parameter-"), text)
		case key == "example":
			changes = settings.Changes{"map": text, "x0": "", "k": ""}
			if own := p.values.Word("map"); own != cmp.Or(p.Memory["example"], firstFormula) && own != text {
				p.Remember("own map", own)
				p.Remember("own x0", p.values.Shown("x0"))
			}
			p.Remember("example", text)
		case key == "map" && strings.TrimSpace(text) == "": // an empty setting would bring the gallery back
			return model.Refuse(message.Message{ID: "no-formula", Key: key, Text: "type a formula, such as " + firstFormula})
		case key == "depths" || key == "add-depth":
			if key == "add-depth" {
				text += " " + p.lanes().depths()
			}
			depths, problem := readDepths(text)
			if problem != nil {
				return model.Refuse(*problem)
			}
			changes = p.lanes().withDepths(depths).changes()
		case isBox:
			changes = p.tick(family, text != "").changes()
		}
	}
	if refusals := model.Check(p.values, changes); len(refusals) > 0 {
		return refusals
	}
	return p.Change(changes)
}

// choose turns to another kind of problem. A link holds only the one on show, so what was typed for the others is remembered.
func (p *Page) choose(kind string) settings.Changes {
	left := study.KindOf(p.values)
	p.Remember("x0 "+left, p.values.Shown("x0"))
	if left == study.Formulas {
		p.Remember("map", p.values.Word("map"))
	}
	changes := settings.Changes{"problem": kind, "x0": p.Memory["x0 "+kind], "k": ""}
	if p.values.Text("panels") == p.Memory["ticked panels"] { // they were ticked for the problem that is left
		changes["panels"] = ""
	}
	if kind == study.Formulas {
		changes["problem"], changes["map"] = "", cmp.Or(p.Memory["map"], firstFormula)
	}
	return changes
}

// wayBack offers the reader's own formulas, while an example stands in their place.
func (p *Page) wayBack() []message.Message {
	if p.Memory["own map"] == "" || p.values.Word("map") != p.Memory["example"] {
		return nil
	}
	offer := message.Offer("example", "This is an example.", "Put my formulas back", "map", p.Memory["own map"])
	offer.Remedy.Changes["x0"] = p.Memory["own x0"]
	return []message.Message{offer}
}

// fields gives the text of each control.
func (p *Page) fields() map[string]string {
	fields, lanes := model.FieldsOf(Settings, p.values), p.lanes()
	fields["problem"], fields["depths"] = study.KindOf(p.values), lanes.depths()
	if fields["panel-basins"] = ""; slices.Contains(p.panels(), "basins") {
		fields["panel-basins"] = "basins"
	}
	fields["tolerance"] = strings.Replace(strconv.FormatFloat(p.values.Number("tolerance"), 'e', -1, 64), "e-0", "e-", 1)
	for _, family := range methods.All {
		name := strings.TrimSuffix(family.Key, "N")
		if fields["method-"+name] = ""; len(lanes.of(name)) > 0 {
			fields["method-"+name] = name
		}
	}
	return fields
}

// A laneList is the keys of the setting "methods".
type laneList []string

func (p *Page) lanes() laneList { return study.LaneKeys(p.values.Word("methods")) }

func familyOf(key string) string { return strings.TrimRight(key, "0123456789") }

func (l laneList) of(family string) laneList {
	return slices.DeleteFunc(slices.Clone(l), func(key string) bool { return familyOf(key) != family })
}

func (l laneList) depths() string {
	return strings.ReplaceAll(strings.Join(l.of("aa"), ", "), "aa", "")
}

// with replaces one family's keys, and leaves the others as the link gave them.
func (l laneList) with(family string, members ...string) laneList {
	rank := func(family string) int {
		return slices.IndexFunc(methods.All, func(f methods.Family) bool { return strings.TrimSuffix(f.Key, "N") == family })
	}
	l = slices.DeleteFunc(slices.Clone(l), func(key string) bool { return familyOf(key) == family })
	at := slices.IndexFunc(l, func(key string) bool { return rank(familyOf(key)) > rank(family) })
	if at < 0 {
		at = len(l)
	}
	return slices.Insert(l, at, members...)
}

// deepestRestart is restarted AA at the greatest of the depths.
func (l laneList) deepestRestart() string {
	depths, _ := readDepths(l.depths())
	if len(depths) == 0 {
		return "restart5"
	}
	return "restart" + strconv.Itoa(slices.Max(depths))
}

// withDepths keeps restarted AA to the deepest window, unless a link has given it a depth of its own.
func (l laneList) withDepths(depths []int) laneList {
	var keys []string
	for _, depth := range depths {
		keys = append(keys, "aa"+strconv.Itoa(depth))
	}
	next := l.with("aa", keys...)
	if len(depths) > 0 && slices.Equal(l.of("restart"), laneList{l.deepestRestart()}) {
		return next.with("restart", next.deepestRestart())
	}
	return next
}

func (p *Page) tick(family string, isOn bool) laneList {
	lanes := p.lanes()
	if !isOn {
		if own := lanes.of(family); family == "restart" && !slices.Equal(own, laneList{lanes.deepestRestart()}) {
			p.Remember(family, strings.Join(own, ","))
		}
		return lanes.with(family)
	}
	if family == "restart" {
		return lanes.with(family, study.LaneKeys(cmp.Or(p.Memory[family], lanes.deepestRestart()))...)
	}
	return lanes.with(family, family)
}

// changes leaves the plain iteration in an empty race, since an empty setting would bring every method back.
func (l laneList) changes() settings.Changes {
	return settings.Changes{"methods": cmp.Or(strings.Join(l, ","), "plain")}
}

func readDepths(text string) (depths []int, _ *message.Message) {
	for _, word := range study.LaneKeys(strings.ReplaceAll(text, ";", " ")) {
		depth, err := strconv.Atoi(word)
		if err != nil || depth < 1 {
			return nil, &message.Message{ID: "not-a-depth", Key: "depths", Text: "“" + word + "” is not a depth. Give whole numbers from 1, such as 1, 5"}
		}
		depths = append(depths, depth)
	}
	slices.Sort(depths)
	return slices.Compact(depths), nil
}
