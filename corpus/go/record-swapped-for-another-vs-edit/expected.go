package main

var hosts = []Host{
<<<<<<< left
	{Name: "fir", Port: 80},
=======
	{Name: "oak", Port: 443},
>>>>>>> right
	{Name: "elm", Port: 80},
}
