package matrix

import "fmt"

// An Error is a fault in the text of a matrix or a vector.
type Error struct {
	Line    int // from 1
	Message string
}

func (e *Error) Error() string {
	return fmt.Sprintf("line %d: %s", e.Line, e.Message)
}

func errorAt(line int, format string, args ...any) error {
	return &Error{Line: line, Message: fmt.Sprintf(format, args...)}
}

// quote cuts the user's text short, since one word of it can be a whole file.
func quote(text string) string {
	const longest = 24
	length := 0
	for at := range text {
		if length++; length > longest {
			return fmt.Sprintf("%q", text[:at]+"…")
		}
	}
	return fmt.Sprintf("%q", text)
}
