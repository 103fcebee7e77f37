pod "Log"
target "App" do
  pod "Net"
end
target "Widget" do
  pod "Net"
end
