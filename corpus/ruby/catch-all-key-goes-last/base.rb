ROUTES = {
  "/" => :home,
}
