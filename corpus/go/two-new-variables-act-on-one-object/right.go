package ids

var counter = NewCounter()
var Save = counter.Next()
