package p

var t = T{
	ID:   1,  // first
	Name: 22, // second
	Zip:  4,  // last
}
