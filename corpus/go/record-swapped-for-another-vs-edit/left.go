package main

var hosts = []Host{
	{Name: "fir", Port: 80},
	{Name: "elm", Port: 80},
}
