package ids

var counter = NewCounter()
var Close = counter.Next()
