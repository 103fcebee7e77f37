package ids

var counter = NewCounter()
<<<<<<< left -- pleach: both sides added code here that acts on `counter`, so the order may matter
var Close = counter.Next()
=======
var Save = counter.Next()
>>>>>>> right
