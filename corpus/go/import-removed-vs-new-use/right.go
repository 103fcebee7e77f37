package shop

import (
	"fmt"
	"net/url"
)

func Show(s string) {
	fmt.Println(url.QueryEscape(s))
}

func Count() int {
	return 0
}

func Link(s string) string {
	return url.PathEscape(s)
}
