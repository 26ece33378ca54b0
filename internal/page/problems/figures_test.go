package problems

import (
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
)

func TestAClickOnTheBasinsSetsTheStartAndKeepsThem(t *testing.T) {
	p, picture := finish(opened(t, "problem=magnets")), model.Drawing{Name: "basins-aa", Width: 400, Height: 400}
	before := p.currentAtlas()
	if before == nil || p.view().IsFooled {
		t.Fatalf("at first the page says %q", p.view().Texts["fooling"])
	}
	at := p.figures().basinsChart(picture.Scene()).Place(0.1, 0.05)
	p.Gesture(model.Gesture{Drawing: picture, Kind: "click", X: at.X, Y: at.Y})
	view := finish(p).view()
	if start := settings.Format(p.study.Start...); start != "0.1,0.05" || p.currentAtlas() != before || !view.IsFooled {
		t.Errorf("from %s the page says %q", start, view.Texts["fooling"])
	}
	for name, want := range map[string]string{"basins-plain": "ends at B", "basins-aa": "a point that repels", "basins-auto": "ends at B"} {
		if got := view.Figures[name].Remark; !strings.Contains(got, want) {
			t.Errorf("%s says %q", name, got)
		}
	}
}

func TestMissingBasinsAreExplained(t *testing.T) {
	for fragment, want := range map[string]string{
		"problem=heat": "one or two variables", "map=cos(x)&budget=500": "spend the budget", "map=x;y/2": "too many fixed points",
	} {
		if view := finish(opened(t, fragment+"&panels=basins")).view(); !strings.Contains(view.Texts["about-basins"], want) || view.Figures["basins-aa"].Title != "" {
			t.Errorf("%s: %q", fragment, view.Texts["about-basins"])
		}
	}
}

func TestOnlyTheUsualRaceHoldsLanesBack(t *testing.T) {
	for fragment, want := range map[string]int{"points=10": 3, "points=10&curves=all": 10, "points=10&methods=plain,aa1,aa2,gmres": 4} {
		shown := 0
		for _, row := range finish(opened(t, fragment)).view().Standings {
			if !row.IsSpare {
				shown++
			}
		}
		if shown != want {
			t.Errorf("%s shows %d lanes, want %d", fragment, shown, want)
		}
	}
}

func TestMadeUpCountsAreNotCreditedAsData(t *testing.T) {
	for fragment, isMadeUp := range map[string]bool{"problem=em": false, "problem=em&overlap=0.1": true} {
		if source := opened(t, fragment).view().Texts["source"]; !strings.Contains(source, "Hasselblad") || strings.Contains(source, "made up") != isMadeUp {
			t.Errorf("%s: %s", fragment, source)
		}
	}
}

func TestTheBasinsAgreeWithTheRace(t *testing.T) {
	for fragment, want := range map[string]string{
		"map=0.99x+0.01": "ends at A", "map=x/2;tanh(2y)&x0=1000,0.5": "ends at B", "map=tanh(2x)&x0=600": "ends at B",
		"map=x+0.5sin(x)&x0=0.4": "ends at B", "map=3.2x(1-x)&x0=0.3": "no fixed point in 1,000 evaluations",
	} {
		if got := finish(opened(t, fragment+"&panels=basins")).view().Figures["basins-plain"].Remark; !strings.Contains(got, want) {
			t.Errorf("%s: %s", fragment, got)
		}
	}
}

func TestCancelledBasinsAreFinishedForTheNextStart(t *testing.T) {
	p := opened(t, "problem=magnets")
	for p.currentAtlas() == nil {
		advance(p, 0)
	}
	p.cancel()
	p.Change(settings.Changes{"x0": "0.5,0.5"})
	if a := finish(p).currentAtlas(); a == nil || !a.IsSharp() {
		t.Error("the basins stay coarse")
	}
}

func TestTheTickForBasinsStaysWithItsProblem(t *testing.T) {
	p := opened(t, "problem=magnets")
	for _, change := range []settings.Changes{{"panel-basins": ""}, {"panel-basins": "basins"}, {"problem": "heat"}} {
		p.Edit(change)
	}
	if got := strings.Join(p.panels(), ","); got != "picture,race,depth,spectrum" {
		t.Error(got)
	}
}
