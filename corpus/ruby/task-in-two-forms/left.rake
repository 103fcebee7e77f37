require "rake"
task :lint do
  sh "rubocop"
end
