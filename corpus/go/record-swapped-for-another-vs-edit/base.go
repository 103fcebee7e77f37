package main

var hosts = []Host{
	{Name: "oak", Port: 80},
	{Name: "elm", Port: 80},
}
