package settings

import (
	"cmp"
	"slices"
	"strings"
)

// Display declares the settings that every page has. Unless told otherwise, a page shows all its
// controls and the panels in shown.
func Display(panels, shown, controls []string) Table {
	table := Table{
		{Key: "embed", Kind: Flag, Default: "0", Help: "1 hides the site's chrome and fits the figure to its frame"},
		{Key: "panels", Kind: Choices, Words: panels, Default: strings.Join(shown, ","), Help: "The panels to show"},
		{Key: "controls", Kind: Choices, Words: controls, Default: strings.Join(controls, ","), Help: "The controls to show"},
		{Key: "theme", Kind: Choice, Words: []string{"auto", "light", "dark"}, Default: "auto", Help: "auto follows the reader's system"},
		{Key: "group", Kind: Text, Help: "A name. Embeds of one page that share it, on one host page, follow each other"},
		{Key: "present", Kind: Flag, Default: "0", Help: "1 is the presenter view: large, fitted to the screen, and driven by a clicker"},
	}
	for i := range table {
		table[i].IsDisplay = true
	}
	return table
}

// Ticked returns the change that adds a panel to some others, or takes it away.
func Ticked(panels []string, panel string, isOn bool) Changes {
	panels = slices.DeleteFunc(slices.Clone(panels), func(name string) bool { return name == panel })
	if isOn {
		panels = append(panels, panel)
	}
	return Changes{"panels": cmp.Or(strings.Join(panels, ","), "none")}
}
