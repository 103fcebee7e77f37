package shop

type Item struct {
	Name string `json:"name"`
	Cost uint64 `json:"cost"` // in cents
	Note string `json:"note"`
}
