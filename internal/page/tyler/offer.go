package tyler

import "github.com/andersonlab/andersonlab/internal/settings"

// An Offer is a note with a remedy that the reader can take in one click.
type Offer struct {
	Note    string           `json:"note"`
	Label   string           `json:"label"` // of the button
	Changes settings.Changes `json:"changes"`
}
