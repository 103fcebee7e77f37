package p

var t = T{
	ID:       1,  // first
	Location: 3,  // place
	Name:     22, // second
}
