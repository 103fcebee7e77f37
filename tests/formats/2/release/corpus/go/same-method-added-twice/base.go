package shop

type Cart struct{}

type Order struct{}
