package page

import "testing"

func TestEveryDefaultIsValidAndLeftOutOfLinks(t *testing.T) {
	for page, table := range Settings {
		for _, f := range table {
			if values, problems := table.Parse(f.Key + "=" + f.Default); len(problems) > 0 || values.Fragment() != "" || f.Help == "" {
				t.Errorf("%s, %s: problems %v, fragment %q, help %q", page, f.Key, problems, values.Fragment(), f.Help)
			}
		}
	}
}
