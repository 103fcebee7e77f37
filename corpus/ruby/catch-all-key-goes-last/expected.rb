ROUTES = {
  "/" => :home,
  "/about" => :about,
  "/*" => :missing,
}
