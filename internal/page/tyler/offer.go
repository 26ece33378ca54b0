package tyler

import (
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/table"
)

// An Offer is a note with a remedy that the reader can take in one click.
type Offer struct {
	Note    string           `json:"note"`
	Label   string           `json:"label"` // of the button
	Changes settings.Changes `json:"changes"`
}

func offersOf(remedies []table.Remedy) []Offer {
	offers := []Offer{}
	for _, remedy := range remedies {
		offers = append(offers, Offer{remedy.Note, remedy.Label, remedy.Changes})
	}
	return offers
}
