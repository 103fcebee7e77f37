ROUTES = {
  "/" => :home,
  "/*" => :missing,
}
