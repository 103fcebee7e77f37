pod "Log"
target "Widget" do
  pod "Net"
end
