// Package message holds what the program tells a reader about their input, as values. Code tells
// messages apart by their IDs and acts on their remedies, and never reads their words.
package message

// A Message is a note, a fault or an error.
type Message struct {
	// ID names its kind, such as "out-of-range".
	ID string `json:"id"`
	// Key is the setting or the file that it is about, if any. Text is then a clause that follows that name.
	Key  string `json:"key,omitempty"`
	Text string `json:"text"`
	// Outcome says what became of the input, such as "Using the default."
	Outcome string `json:"outcome,omitempty"`
	// IsRefusal says that the input was not taken, and nothing has changed.
	IsRefusal bool `json:"isRefusal,omitempty"`
	// Start and End mark the culprit in the setting's text, in characters. An End of 0 marks nothing.
	Start  int     `json:"start,omitempty"`
	End    int     `json:"end,omitempty"`
	Remedy *Remedy `json:"remedy,omitempty"`
}

// A Remedy is what the reader can do about a message, in one click.
type Remedy struct {
	Label string `json:"label"` // as on a button
	// Changes holds whole new values of settings. An empty value asks for the default.
	Changes map[string]string `json:"changes"`
}

func (m Message) Error() string { return m.Key + ": " + m.Text }

// Offer returns a message whose remedy is to give one setting another value.
func Offer(id, text, label, key, value string) Message {
	return Message{ID: id, Text: text, Remedy: &Remedy{label, map[string]string{key: value}}}
}

// Texts returns the words of some messages.
func Texts(messages []Message) []string {
	texts := make([]string, len(messages))
	for i, m := range messages {
		texts[i] = m.Text
	}
	return texts
}
