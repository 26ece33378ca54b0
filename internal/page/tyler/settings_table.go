package tyler

import "github.com/andersonlab/andersonlab/internal/settings"

// tableSettings say how a table is to be read.
var tableSettings = settings.Table{
	{Key: "separator", Kind: settings.Choice, Default: "auto", Words: []string{"auto", "comma", "semicolon", "tab", "space", "bar"}, Help: "What stands between a table's cells"},
	{Key: "decimal", Kind: settings.Choice, Default: "auto", Words: []string{"auto", "point", "comma"}, Help: "A table's decimal mark"},
	{Key: "header", Kind: settings.Choice, Default: "auto", Words: []string{"auto", "yes", "no"}, Help: "Whether a line of a table names its columns"},
	{Key: "columns", Kind: settings.Numbers, Min: 1, Max: 500, MaxCount: 500, Help: "The columns of a table to use, numbered from 1. By default, all that hold numbers"},
}
