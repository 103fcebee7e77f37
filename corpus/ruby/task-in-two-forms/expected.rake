require "rake"
<<<<<<< left -- pleach: `lint` would be declared twice
task :lint do
  sh "rubocop"
=======
task lint: :build do
  sh "standardrb"
>>>>>>> right
end
