// Command sitedata prints, as JSON, the text that the site's pages name as {{slots}}: the palette,
// the settings' ranges and controls, and the explorer's panels with their first pictures.
package main

import (
	"encoding/json"
	"errors"
	"log"
	"os"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page"
)

func main() {
	slots := map[string]string{"palette": figure.Stylesheet()}
	for name, table := range page.Settings {
		for _, f := range table {
			slots["range "+name+" "+f.Key], slots["default "+name+" "+f.Key] = limits(f), f.Default
		}
		slots["controls "+name] = controls(table)
	}
	addProblems(slots)
	addExperiments(slots)
	if err := errors.Join(addExplorer(slots), json.NewEncoder(os.Stdout).Encode(slots)); err != nil {
		log.Fatal(err)
	}
}
