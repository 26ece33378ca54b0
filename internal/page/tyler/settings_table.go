package tyler

import (
	"github.com/andersonlab/andersonlab/internal/charset/codepages"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/table"
)

// tableSettings say how a table is to be read.
var tableSettings = settings.Table{
	{Key: "separator", Kind: settings.Choice, Default: "auto", Words: []string{"auto", "comma", "semicolon", "tab", "space", "bar"}, Help: "What stands between a table's cells"},
	{Key: "decimal", Kind: settings.Choice, Default: "auto", Words: []string{"auto", "point", "comma"}, Help: "A table's decimal mark. In a workbook, that of the numbers stored as text"},
	{Key: "header", Kind: settings.Choice, Default: "auto", Words: []string{"auto", "yes", "no"}, Help: "Whether a line of a table names its columns"},
	{Key: "columns", Kind: settings.Numbers, Min: 1, Max: 500, MaxCount: 500, Help: "The columns of a table to use, numbered from 1. By default, all that hold numbers, but for IDs and dependent or nearly constant ones"},
	{Key: "sheet", Kind: settings.Text, Help: "The name of a workbook's sheet. By default, the visible one with the most numbers"},
	{Key: "table", Kind: settings.Integer, Min: 1, Max: 1e6, Help: "Which of a file's tables to use, numbered from 1. By default, the largest"},
	{Key: "encoding", Kind: settings.Choice, Default: "auto", Words: encodingChoices(), Help: "The encoding of a table's text, unless a byte order mark decides it. auto is UTF-8"},
	{Key: "missing", Kind: settings.Numbers, Min: -1e100, Max: 1e100, MaxCount: 50, Help: "Numbers that stand for a missing value, such as -999"},
	{Key: "keep", Kind: settings.Numbers, Min: 1, Max: table.MaxBytes, MaxCount: table.MaxKept, Help: "Lines of the file to keep as data, although they look like totals or another table"},
	{Key: "drop", Kind: settings.Numbers, Min: 1, Max: table.MaxBytes, MaxCount: table.MaxKept, Help: "Lines of the file to leave out, such as totals that the numbers do not prove"},
	{Key: "log", Kind: settings.Numbers, Min: 1, Max: 500, MaxCount: 500, Help: "The columns of a table to replace by their natural logarithms, numbered from 1"},
}

func encodingChoices() []string { return append([]string{"auto"}, codepages.All.Keys()...) }
