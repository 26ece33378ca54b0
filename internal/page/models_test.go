package page

import (
	"cmp"
	"encoding/csv"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/page/experiments"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/page/problems"
	"github.com/andersonlab/andersonlab/internal/page/tyler"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// opened returns each page's model at a link, with its work done.
func opened(t *testing.T) map[string]model.Model {
	t.Helper()
	live, _ := explorer.New("")
	models := map[string]model.Model{
		"index.html#lmin=-0.2&x0=1,-2":        live,
		"problems.html#map=y/2%3B-x/2&x0=1,2": problems.New(),
		"tyler.html#data=model1&n=30&p=3":     tyler.New(),
		"experiments.html#seed=5&runs=1":      experiments.New(),
	}
	for link, m := range models {
		_, fragment, _ := strings.Cut(link, "#")
		m.Open(fragment + "&embed=1&theme=dark")
		if err := model.Finish(t.Context(), m, &job.Pool{Calls: Calls}, nil); err != nil {
			t.Fatal(link, err)
		}
	}
	return models
}

func TestEveryExportStatesItsSettings(t *testing.T) {
	for link, m := range opened(t) {
		panels := m.State().Settings["panels"].([]string)
		for format, want := range map[figure.Format]string{figure.SVG: "Settings: " + figure.Escape(link) + "<", figure.TikZ: "% Settings: " + link + "\n"} {
			if file, err := model.PictureOf(m, model.Print{Panels: panels, Print: figure.Print{Format: format}}); err != nil || !strings.Contains(file, want) {
				t.Errorf("the %s of %s does not state it (%v)", format, link, err)
			}
		}
		for _, file := range m.Files() {
			download, err := model.Export(m, file.Name)
			var stated struct{ Settings, Link string }
			switch {
			case err != nil:
			case download.Order != nil:
				err = json.Unmarshal([]byte(download.Order.JSON), &stated)
			case file.Extension == "json":
				err = json.Unmarshal([]byte(download.Text), &stated)
			default:
				var rows [][]string
				if rows, err = csv.NewReader(strings.NewReader(download.Text)).ReadAll(); err == nil && slices.Index(rows[0], "settings") == len(rows[0])-1 {
					stated.Settings = strings.ReplaceAll(rows[1][len(rows[1])-1], "%2C", ",")
				}
			}
			if err != nil || cmp.Or(stated.Settings, stated.Link) != link {
				t.Errorf("the %s of %s states %+v (%v)", file.Name, link, stated, err)
			}
		}
	}
}

func TestEveryPageRefusesABadValueFromAControlAndMendsOneFromAHost(t *testing.T) {
	for link, m := range opened(t) {
		name, _, _ := strings.Cut(link, ".")
		i := slices.IndexFunc(Settings[name], func(f settings.Field) bool { return f.Kind == settings.Integer })
		tooLarge, before := settings.Changes{Settings[name][i].Key: "1e15"}, m.State().Fragment
		if said := m.Edit(tooLarge); len(said) != 1 || !said[0].IsRefusal || said[0].ID != "out-of-range" || m.State().Fragment != before {
			t.Errorf("%s: a control's %v gives %+v and %s", name, tooLarge, said, m.State().Fragment)
		}
		if said := m.Change(tooLarge); len(said) != 1 || said[0].IsRefusal || m.State().Settings[Settings[name][i].Key] != Settings[name][i].Max {
			t.Errorf("%s: a host's %v gives %+v and %s", name, tooLarge, said, m.State().Fragment)
		}
	}
}
