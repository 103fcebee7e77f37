pod "Log"
target "App" do
  pod "Net"
end
