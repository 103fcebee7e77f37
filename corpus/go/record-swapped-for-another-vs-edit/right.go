package main

var hosts = []Host{
	{Name: "oak", Port: 443},
	{Name: "elm", Port: 80},
}
