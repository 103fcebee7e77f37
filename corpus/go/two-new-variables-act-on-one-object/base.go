package ids

var counter = NewCounter()
