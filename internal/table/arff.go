package table

import "strings"

// arffLayout reads the declarations at the head of a Weka file, and reports whether the text is one.
func arffLayout(text string) (l layout, ok bool) {
	number := 0
	for line := range strings.Lines(text) {
		number++
		keyword, rest := cutWord(trim(line))
		switch keyword = strings.ToLower(keyword); {
		case keyword == "" || keyword[0] == '%' || keyword == "@relation":
		case keyword == "@attribute":
			name, kind := cutWord(rest)
			if strings.HasPrefix(kind, "{") {
				l.categories = append(l.categories, len(l.names))
			}
			l.names = append(l.names, name)
		default:
			l.firstLine = number + 1
			return l, keyword == "@data" && len(l.names) > 0
		}
	}
	return layout{}, false
}

// cutWord parts text after its first word, which may be in quotes.
func cutWord(text string) (word, rest string) {
	if text != "" && (text[0] == '\'' || text[0] == '"') {
		word, rest, _ = strings.Cut(text[1:], text[:1])
		return word, trim(rest)
	}
	if end := strings.IndexAny(text, " \t{"); end > 0 {
		return text[:end], trim(text[end:])
	}
	return text, ""
}
