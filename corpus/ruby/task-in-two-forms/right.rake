require "rake"
task lint: :build do
  sh "standardrb"
end
