ROUTES = {
  "/" => :home,
  "/about" => :about,
}
